package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes one section of each account's parts, and checks its rows against what the file states. */
final class Sections {

    private record BalanceProof(
            @Nullable BigDecimal opening, @Nullable BigDecimal closing, boolean proved) {}

    private record SettledPart(List<Booking> rows, StatedFacts facts) {}

    private final Map<@Nullable String, List<SettledPart>> byAccount = new LinkedHashMap<>();

    void add(@Nullable String account, List<Booking> rows, StatedFacts facts, @Nullable StatedPeriod period) {
        StatedFacts dated = period == null ? facts : facts.covering(period.from(), period.to());
        byAccount.computeIfAbsent(account, name -> new ArrayList<>()).add(new SettledPart(rows, dated));
    }

    /** One number with a statement for each currency is several accounts, which the number does not tell apart. */
    void addTo(StatementBuilder statement) {
        byAccount.forEach((account, parts) -> {
            Map<String, List<SettledPart>> byCurrency = new LinkedHashMap<>();
            parts.forEach(part -> byCurrency
                    .computeIfAbsent(requireNonNullElse(part.facts.currency(), ""), code -> new ArrayList<>())
                    .add(part));
            if (byCurrency.size() == 1) {
                separateBalances(parts).ifPresent(each -> {
                    byCurrency.clear();
                    byCurrency.putAll(each);
                });
            }
            if (byCurrency.size() - (byCurrency.containsKey("") ? 1 : 0) < 2) {
                addSection(account, parts, true, statement);
            } else {
                String prefix = account == null ? "" : account + " ";
                byCurrency.forEach((code, own) ->
                        addSection((prefix + code.toUpperCase(Locale.ROOT)).strip(), own, false, statement));
            }
        });
    }

    /**
     * A wallet keeps a balance in each currency, while a card only shows what was spent abroad. So there is one for each
     * if a running balance says so, or if money comes in as well as goes out in each.
     */
    private static Optional<Map<String, List<SettledPart>>> separateBalances(List<SettledPart> parts) {
        List<Booking> rows = parts.get(0).rows();
        if (parts.size() > 1
                || parts.get(0).facts().currency() != null
                || rows.stream().anyMatch(row -> row.entry().currency() == null)) {
            return Optional.empty();
        }
        Map<String, List<Booking>> byCurrency = rows.stream()
                .collect(groupingBy(row -> requireNonNull(row.entry().currency()), LinkedHashMap::new, toList()));
        if (byCurrency.size() < 2) {
            return Optional.empty();
        }
        BalanceChain running = Booking.chain(rows, Booking::amount);
        boolean separate = running.steps() > 0
                ? running.holding() == running.steps()
                : byCurrency.values().stream()
                        .allMatch(own ->
                                own.stream().map(Booking::isNegative).distinct().count() == 2);
        StatedFacts period = StatedFacts.NONE.covering(
                parts.get(0).facts().from(), parts.get(0).facts().to());
        Map<String, List<SettledPart>> each = new LinkedHashMap<>();
        byCurrency.forEach((code, own) -> each.put(code, List.of(new SettledPart(own, period))));
        return separate ? Optional.of(each) : Optional.empty();
    }

    private static void addSection(
            @Nullable String account, List<SettledPart> parts, boolean numbered, StatementBuilder statement) {
        StatedFacts facts =
                parts.stream().map(SettledPart::facts).reduce(StatedFacts::and).orElseThrow();
        List<Booking> bookings = wholeIfTheBalanceSaysSo(
                parts.stream().flatMap(part -> part.rows.stream()).toList(), facts);
        if (bookings.isEmpty()) {
            addQuiet(account, numbered ? facts.number() : null, facts, statement);
            return;
        }
        List<Row> rows = new ArrayList<>(bookings.size());
        for (Booking booking : bookings) {
            String currency =
                    booking.entry().currency() != null ? booking.entry().currency() : facts.currency();
            rows.add(booking.entry().texts().wording(booking.isNegative()).row(booking, currency, account));
        }
        String currency = rows.get(0).currency();
        boolean oneCurrency = rows.stream().allMatch(row -> Objects.equals(row.currency(), currency));
        BalanceProof proof = prove(
                bookings.stream().map(Booking::onBalance).toList(), oneCurrency ? facts : StatedFacts.NONE, statement);
        Section section = new Section(
                account,
                numbered ? facts.number() : null,
                oneCurrency ? currency : null,
                requireNonNullElse(facts.from(), Booking.firstDay(bookings)),
                requireNonNullElse(facts.to(), Booking.lastDay(bookings)),
                facts.from() != null && facts.to() != null,
                proof.opening() == null ? null : Money.withCents(proof.opening()),
                proof.closing() == null ? null : Money.withCents(proof.closing()),
                statement.isProved(proof.proved()));
        statement.add(rows, List.of(section));
    }

    /** Some loans and wallets do take whole amounts off the balance. */
    private static List<Booking> wholeIfTheBalanceSaysSo(List<Booking> rows, StatedFacts stated) {
        if (rows.stream().allMatch(row -> row.offBalance().signum() == 0)) {
            return rows;
        }
        BigDecimal opening = stated.opening();
        BigDecimal closing = stated.closing();
        boolean whole = (opening != null && closing != null)
                ? closing.subtract(opening).abs().compareTo(Booking.sum(rows).abs()) == 0
                : Booking.chain(rows, Booking::amount).holding()
                        > Booking.chain(rows, row -> row.onBalance().amount()).holding();
        return whole
                ? rows.stream()
                        .map(row -> row.with(row.amount(), row.parts(), BigDecimal.ZERO))
                        .toList()
                : rows;
    }

    private static void addQuiet(
            @Nullable String account, @Nullable String number, StatedFacts facts, StatementBuilder statement) {
        if (facts.from() != null && facts.to() != null && !facts.from().isAfter(facts.to())) {
            BigDecimal opening = facts.opening() == null ? null : Money.withCents(facts.opening());
            BigDecimal closing = facts.closing() == null ? null : Money.withCents(facts.closing());
            statement.addQuiet(new Section(
                    account,
                    number,
                    facts.currency(),
                    facts.from(),
                    facts.to(),
                    true,
                    opening,
                    closing,
                    opening != null && closing != null && opening.compareTo(closing) == 0));
        }
    }

    /** Warns where the balances do not add up. */
    private static BalanceProof prove(List<Booking> rows, StatedFacts stated, StatementBuilder statement) {
        BigDecimal opening = stated.opening();
        BigDecimal closing = stated.closing();
        if (opening != null && closing != null) {
            BigDecimal sum = Money.withCents(Booking.sum(rows));
            if (closing.subtract(opening).compareTo(sum) == 0) {
                return new BalanceProof(opening, closing, true);
            }
            if (opening.subtract(closing).compareTo(sum) == 0) {
                // A card's statement shows a debt as a positive balance.
                return new BalanceProof(opening.negate(), closing.negate(), true);
            }
            statement.warn("The rows add up to %s, but the balance goes from %s to %s. Rows may be missing."
                    .formatted(sum, opening, closing));
            return new BalanceProof(opening, closing, false);
        }
        BalanceChain running = Booking.chain(rows, Booking::amount);
        BigDecimal newest = running.closing();
        if (newest != null) {
            return new BalanceProof(newest.subtract(Booking.sum(rows)), newest, true);
        }
        if (running.holding() < running.steps()) {
            statement.warn("The running balance does not add up at " + (running.steps() - running.holding()) + " of "
                    + running.steps()
                    + " steps, so it proves nothing. That is usual if the export was filtered or sorted.");
            return running.ends()
                    .map(ends -> new BalanceProof(ends.opening(), ends.closing(), false))
                    .orElse(new BalanceProof(opening, closing, false));
        }
        return new BalanceProof(opening, closing, !running.provingWays().isEmpty());
    }
}
