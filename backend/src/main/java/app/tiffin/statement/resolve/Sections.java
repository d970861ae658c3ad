package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNullElse;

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
            if (byCurrency.size() - (byCurrency.containsKey("") ? 1 : 0) < 2) {
                addSection(account, parts, true, statement);
            } else {
                String prefix = account == null ? "" : account + " ";
                byCurrency.forEach((code, own) ->
                        addSection((prefix + code.toUpperCase(Locale.ROOT)).strip(), own, false, statement));
            }
        });
    }

    private static void addSection(
            @Nullable String account, List<SettledPart> parts, boolean numbered, StatementBuilder statement) {
        StatedFacts facts =
                parts.stream().map(SettledPart::facts).reduce(StatedFacts::and).orElseThrow();
        List<Booking> bookings =
                parts.stream().flatMap(part -> part.rows.stream()).toList();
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
        BalanceProof proof = prove(bookings, oneCurrency ? facts : StatedFacts.NONE, statement);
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
