package app.tiffin.match.duplicates;

import app.tiffin.match.Identities;
import app.tiffin.statement.EarlierReading;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file, as far as matching needs it.
 *
 * @param currency null where the file states none
 * @param name the file's other text for the payee
 * @param earlierIdentities those that an earlier release gave this line, where it read it otherwise
 * @param differsFrom the transaction that the user has said it is not
 */
public record BankRow(
        int line,
        String identity,
        LocalDate date,
        @Nullable LocalDate postedDate,
        BigDecimal amount,
        @Nullable String currency,
        String description,
        @Nullable String name,
        @Nullable String bankId,
        List<String> earlierIdentities,
        @Nullable Long differsFrom)
        implements Dated {

    /** Gives the rows of one account their identities. */
    public static List<BankRow> allOf(List<Row> rows) {
        int mostReadings = rows.stream()
                .mapToInt(row -> row.earlierReadings().size())
                .max()
                .orElse(0);
        List<Identities> earlier =
                Stream.generate(Identities::new).limit(mostReadings).toList();
        Identities identities = new Identities();
        List<BankRow> all = new ArrayList<>(rows.size());
        for (Row row : rows) {
            String identity = identities.next(row);
            all.add(new BankRow(
                    row.line(),
                    identity,
                    row.date(),
                    row.postedDate(),
                    row.amount(),
                    row.currency(),
                    row.description(),
                    row.name(),
                    row.bankId(),
                    earlier.isEmpty() ? List.of() : earlierIdentities(row, identity, earlier),
                    null));
        }
        return all;
    }

    /** Each earlier reading numbers its identical rows separately, across the whole file. */
    private static List<String> earlierIdentities(Row row, String identity, List<Identities> byReading) {
        List<String> found = new ArrayList<>();
        for (int at = 0; at < byReading.size(); at++) {
            if (at < row.earlierReadings().size()) {
                EarlierReading then = row.earlierReadings().get(at);
                found.add(byReading.get(at).next(then.date(), then.amount(), then.currency(), then.description()));
            } else {
                found.add(byReading.get(at).next(row));
            }
        }
        found.removeIf(identity::equals);
        return List.copyOf(found);
    }
}
