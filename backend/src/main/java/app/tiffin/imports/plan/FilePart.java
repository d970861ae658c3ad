package app.tiffin.imports.plan;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.match.Span;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a file has for one of its accounts.
 *
 * @param name what the file calls the account; {@link Routing#UNNAMED} where it gives none
 */
record FilePart(String name, Section section, List<Row> rows) {

    /** A column with more values than this does not name the holder's accounts. */
    private static final int MOST_ACCOUNTS = 200;

    static List<FilePart> allOf(Statement statement) {
        Map<String, List<Row>> rowsByName = statement.rows().stream().collect(groupingBy(row -> nameOf(row.account())));
        List<FilePart> parts = statement.sections().stream()
                .map(section -> new FilePart(
                        nameOf(section.account()),
                        section,
                        rowsByName.getOrDefault(nameOf(section.account()), List.of())))
                .toList();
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
                        .toList());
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
