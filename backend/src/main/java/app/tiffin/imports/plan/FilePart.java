package app.tiffin.imports.plan;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.match.Span;
import app.tiffin.statement.Format;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.Statement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a file has for one of its accounts.
 *
 * @param name what the file calls the account; {@link Routing#UNNAMED} where it gives none
 */
record FilePart(String name, Section section, List<Row> rows, StatedAccount stated) {

    /** A column with more values than this does not name the holder's accounts. */
    private static final int MOST_ACCOUNTS = 200;

    /** In an export that has starting balances, an account with none starts at zero, and one may have nothing else. */
    static List<FilePart> allOf(Statement statement) {
        Map<String, List<Row>> rowsByName = statement.rows().stream().collect(groupingBy(row -> nameOf(row.account())));
        boolean hasStarts = statement.accounts().values().stream().anyMatch(each -> each.startDay() != null)
                && (statement.format() == Format.QIF || new RowLabels(statement.rows()).isExport());
        Map<String, StatedAccount> left = new LinkedHashMap<>(statement.accounts());
        List<FilePart> parts = new ArrayList<>();
        for (Section section : statement.sections()) {
            String name = nameOf(section.account());
            StatedAccount stated = requireNonNullElse(left.remove(name), StatedAccount.NONE);
            FilePart part =
                    new FilePart(name, section, rowsByName.getOrDefault(name, List.of()), stated.withoutStart());
            parts.add(
                    hasStarts
                            ? part.starting(stated.and(StatedAccount.starting(section.from(), BigDecimal.ZERO)))
                            : part);
        }
        left.forEach((name, stated) -> {
            LocalDate day = stated.startDay();
            if (hasStarts && day != null && !name.isEmpty()) {
                parts.add(new FilePart(
                        name, new Section(name, null, null, day, day, true, null, null, false), List.of(), stated));
            }
        });
        return parts.size() > MOST_ACCOUNTS ? List.of(joined(parts)) : parts;
    }

    /** Several accounts that go to one have no number and no balance together. */
    static FilePart joined(List<FilePart> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Span period = Span.ofDays(parts.stream().flatMap(part -> Stream.of(part.section.from(), part.section.to())));
        return new FilePart(
                Routing.UNNAMED,
                new Section(null, null, null, period.from(), period.to(), false, null, null, false),
                parts.stream()
                        .flatMap(part -> part.rows.stream())
                        .sorted(comparingInt(Row::line))
                        .toList(),
                StatedAccount.NONE);
    }

    /** Its period begins with its starting balance. */
    private FilePart starting(StatedAccount start) {
        LocalDate from = Collections.min(List.of(section.from(), requireNonNull(start.startDay())));
        return new FilePart(
                name,
                new Section(
                        section.account(),
                        section.number(),
                        section.currency(),
                        from,
                        section.to(),
                        section.periodStated(),
                        section.openingBalance(),
                        section.closingBalance(),
                        section.proved()),
                rows,
                start);
    }

    /** What an export that has starting balances leaves the account with. */
    Optional<BigDecimal> exportedBalance() {
        return Optional.ofNullable(stated.startingBalance())
                .map(start -> rows.stream().map(Row::amount).reduce(start, BigDecimal::add));
    }

    static String nameOf(@Nullable String account) {
        return requireNonNullElse(account, Routing.UNNAMED);
    }

    boolean isNamed() {
        return !name.equals(Routing.UNNAMED);
    }

    /** Its period, and the days of all its rows. */
    Span days() {
        return Span.ofDays(Stream.concat(
                Stream.of(section.from(), section.to()), rows.stream().map(Row::date)));
    }

    static Span daysOf(Statement statement) {
        return allOf(statement).stream()
                .map(FilePart::days)
                .reduce(Span::joinedWith)
                .orElseThrow();
    }
}
