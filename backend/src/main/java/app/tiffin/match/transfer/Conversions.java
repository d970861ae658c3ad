package app.tiffin.match.transfer;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs legs in two currencies. Their amounts differ, so each pair needs a reason that points at just these two. */
final class Conversions {

    /** Of the legs near one. It keeps the time linear where thousands share a day. */
    private static final int MOST_TRIED = 200;

    private static final Pattern FIGURE = Pattern.compile("\\d(?:[\\d.,'’]*\\d)?");
    private static final List<PairReason> REASONS =
            List.of(PairReason.SHARED_REFERENCE, PairReason.STATES_AMOUNT, PairReason.SAME_WORDING);

    private Conversions() {}

    static <L extends Leg> List<TransferPair<L>> among(List<L> legs, Function<L, LegClues> clues) {
        if (legs.stream().map(Leg::currency).distinct().count() < 2) {
            return List.of();
        }
        List<L> moves = legs.stream().filter(leg -> !clues.apply(leg).isTrade).toList();
        List<L> outs = moves.stream().filter(leg -> leg.amount().signum() < 0).collect(toCollection(ArrayList::new));
        NavigableMap<LocalDate, List<L>> ins = moves.stream()
                .filter(leg -> leg.amount().signum() > 0)
                .collect(groupingBy(Leg::date, TreeMap::new, toCollection(ArrayList::new)));
        List<TransferPair<L>> pairs = new ArrayList<>();
        for (PairReason reason : REASONS) {
            outs.removeIf(out -> {
                Optional<L> found = ins
                        .subMap(
                                out.date().minusDays(TransferPairer.DAYS_APART),
                                true,
                                out.date().plusDays(TransferPairer.DAYS_APART),
                                true)
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .limit(MOST_TRIED)
                        .filter(in -> !in.currency().equals(out.currency()) && holds(reason, out, in, clues))
                        .min(comparingLong(in ->
                                Math.abs(in.date().toEpochDay() - out.date().toEpochDay())));
                found.ifPresent(in -> {
                    requireNonNull(ins.get(in.date())).remove(in);
                    pairs.add(new TransferPair<>(out, in, reason));
                });
                return found.isPresent();
            });
        }
        return pairs;
    }

    private static <L extends Leg> boolean holds(PairReason reason, L out, L in, Function<L, LegClues> clues) {
        LegClues outClues = clues.apply(out);
        LegClues inClues = clues.apply(in);
        boolean eitherMoves =
                outClues.saysTransfer || inClues.saysTransfer || outClues.filedAsTransfer || inClues.filedAsTransfer;
        return switch (reason) {
                    case STATES_AMOUNT -> statesAmount(out, in) || statesAmount(in, out);
                    case SAME_WORDING ->
                        out.date().equals(in.date())
                                && out.text().equals(in.text())
                                && LegText.of(out.text()).has(LegText.TransferWordKind.CONVERSION);
                    default -> eitherMoves && !Collections.disjoint(outClues.references, inClues.references);
                }
                && !outClues.account.equals(inClues.account);
    }

    /** With its currency, and by its digits alone, so that either decimal mark will do. */
    private static boolean statesAmount(Leg leg, Leg other) {
        String text = leg.text() + " " + requireNonNullElse(leg.notes(), "");
        BigDecimal amount = other.amount().abs();
        Set<String> spellings = Stream.of(amount, amount.stripTrailingZeros())
                .map(each -> digitsOf(each.toPlainString()))
                .collect(toSet());
        return text.toLowerCase(Locale.ROOT).contains(other.currency())
                && FIGURE.matcher(text).results().anyMatch(figure -> spellings.contains(digitsOf(figure.group())));
    }

    private static String digitsOf(String figure) {
        return figure.replaceAll("\\D", "");
    }
}
