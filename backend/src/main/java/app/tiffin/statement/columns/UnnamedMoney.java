package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadLayoutException;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.HeaderTerm;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the amount and the balance where no header names them: by arithmetic first, and else by how they look. */
final class UnnamedMoney {

    private record BalanceFit(AmountSource source, Column balance, int steps) {

        boolean convinces() {
            return steps > 0 && steps * 3 >= balance.values().size() - 1;
        }
    }

    /** Of a balance before each row and one after it, the second stands further right. */
    private static final Comparator<BalanceFit> BEST_FIRST = Comparator.comparingInt(BalanceFit::steps)
            .thenComparingInt(fit -> fit.source().likelihood())
            .thenComparingInt(fit -> fit.balance().index())
            .reversed();

    private UnnamedMoney() {}

    static void assign(RoleDraft draft) {
        AmountCandidates candidates = new AmountCandidates(draft);
        List<AmountSource> sources = candidates.sources();
        if (sources.isEmpty()) {
            assignUnreadable(draft);
            return;
        }
        Optional<BalanceFit> fit = sources.stream()
                .flatMap(source -> candidates.columns().stream()
                        .filter(column -> !source.uses(column))
                        .map(column -> new BalanceFit(
                                source, column, source.chain(column, null).holdingInSize())))
                .filter(BalanceFit::convinces)
                .min(BEST_FIRST);
        AmountSource source = fit.map(BalanceFit::source)
                .orElseGet(() -> Collections.max(sources, Comparator.comparingInt(AmountSource::likelihood)));
        assignSource(draft, source);
        if (fit.isPresent()) {
            draft.assign(fit.get().balance(), Role.BALANCE);
        } else {
            weighRivals(draft, source, sources);
        }
    }

    /** A column that is named as the amount but holds no numbers is taken, so that its lines can say what is wrong. */
    private static void assignUnreadable(RoleDraft draft) {
        Column named = draft.firstFree(
                        column -> column.heading().exact() && column.heading().has(HeaderTerm.AMOUNT))
                .orElseThrow(() -> new UnreadLayoutException(
                        "No column holds amounts. Download the transactions again, or say what each column holds."));
        draft.assign(named, Role.AMOUNT);
    }

    private static void assignSource(RoleDraft draft, AmountSource source) {
        Column first = source.first();
        Column second = source.second();
        if (second == null) {
            draft.assign(first, Role.AMOUNT);
        } else if (isAllNegative(first) != isAllNegative(second)) {
            assignSignedPair(draft, isAllNegative(first) ? first : second, isAllNegative(first) ? second : first);
        } else {
            draft.assign(first, Role.AMOUNT);
            draft.assign(second, Role.OPPOSITE_AMOUNT);
        }
    }

    /** The negative column is money out, except on a card, where the few negative rows are payments and refunds. */
    private static void assignSignedPair(RoleDraft draft, Column negative, Column positive) {
        boolean card = draft.table().sample().stream()
                .filter(line -> Cells.hasDigit(line.text(negative.index())))
                .allMatch(line -> !Collections.disjoint(Cue.within(line.text()), Set.of(Cue.CARD_PAYMENT, Cue.REFUND)));
        draft.assign(negative, card ? Role.CREDIT : Role.DEBIT);
        draft.assign(positive, card ? Role.DEBIT : Role.CREDIT);
        if (!card && negative.values().size() < positive.values().size()) {
            draft.doubt("Which column holds money out?", positive, Role.DEBIT);
        }
    }

    private static boolean isAllNegative(Column column) {
        return column.hasNegatives() && column.numbersOrZero().stream().allMatch(number -> number.signum() <= 0);
    }

    /** A single rival to the right that looks unlike the amounts is taken as the balance. Other rivals are asked about. */
    private static void weighRivals(RoleDraft draft, AmountSource chosen, List<AmountSource> sources) {
        List<Column> rivals = sources.stream()
                .map(AmountSource::filled)
                .filter(column -> !chosen.uses(column) && !sizes(column).equals(sizes(chosen.filled())))
                .distinct()
                .toList();
        boolean looksLikeBalance = rivals.size() == 1
                && rivals.get(0).index() > chosen.filled().index()
                && rivals.get(0).heading().currency() == null
                && (chosen.second() != null
                        || (chosen.first().hasNegatives() && !rivals.get(0).hasNegatives()));
        if (looksLikeBalance && mayBeAFee(rivals.get(0), chosen)) {
            draft.doubt(
                    "Is " + rivals.get(0).title() + " a fee that was charged on top of the amount?",
                    rivals.get(0),
                    Role.FEE);
        } else if (looksLikeBalance) {
            draft.assign(rivals.get(0), Role.BALANCE);
        } else if (draft.has(Role.AMOUNT) && !chosen.takesTurns()) {
            rivals.forEach(rival -> draft.doubtAmount(
                    rival,
                    PricedColumn.pair(draft.table(), chosen.filled(), rival)
                            .get(1)
                            .codes()));
        }
    }

    private static boolean mayBeAFee(Column rival, AmountSource chosen) {
        List<BigDecimal> fees = sizes(rival);
        List<BigDecimal> amounts = sizes(chosen.filled());
        return chosen.second() == null
                && IntStream.range(0, fees.size()).allMatch(row -> fees.get(row).compareTo(amounts.get(row)) < 0);
    }

    private static List<BigDecimal> sizes(Column column) {
        return column.numbersOrZero().stream()
                .map(number -> number.abs().stripTrailingZeros())
                .toList();
    }
}
