package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import app.tiffin.match.Span;
import app.tiffin.statement.EarlierReading;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * An account that files are imported into, for the matcher alone. A line is a day of March, or two with a slash for the
 * purchase and its posting, then a description and an amount.
 */
final class MatchingAccount {

    final List<Transaction> transactions = new ArrayList<>();
    final List<KnownRow> ledger = new ArrayList<>();
    final Set<Long> deletedIds = new HashSet<>();
    Matches last;

    long add(
            int day,
            String payee,
            String original,
            String amount,
            String currency,
            String id,
            Transaction.TransactionKind kind) {
        transactions.add(new Transaction(
                transactions.size() + deletedIds.size() + 1,
                day(day),
                new BigDecimal(amount).setScale(4),
                currency,
                payee,
                original,
                id,
                false,
                null,
                null,
                true,
                kind,
                Instant.EPOCH));
        return transactions.get(transactions.size() - 1).id();
    }

    void typed(int day, String payee, String amount) {
        add(day, payee, null, amount, "usd", null, Transaction.TransactionKind.WHOLE);
    }

    /** Sends the new rows, and records the matches that are beyond doubt. */
    List<String> importFrom(String source, String... lines) {
        return importRows(outline(source, rows(lines)), rows(lines));
    }

    List<String> importRows(StatementOutline file, List<Row> rows) {
        List<String> judged = judge(file, rows);
        UUID importId = UUID.randomUUID();
        for (BankRow row : BankRow.allOf(rows)) {
            Match match = last.byLine().get(row.line());
            if (match == null) {
                long id = add(
                        row.date().getDayOfMonth(),
                        row.description(),
                        row.description(),
                        row.amount().toString(),
                        "usd",
                        last.identityOf(row),
                        Transaction.TransactionKind.WHOLE);
                record(importId, file, row, Link.SENT, List.of(id));
            } else if (match.certain() && match.decision() == null) {
                Link link = match.basis() == Match.Basis.NEAR_DAY ? Link.NEAR : Link.MATCHED;
                record(
                        importId,
                        file,
                        row,
                        link,
                        List.of(match.transactions().get(0).id()));
            }
        }
        return judged;
    }

    private void record(UUID importId, StatementOutline file, BankRow row, Link link, List<Long> ids) {
        ledger.add(new KnownRow(
                new KnownRow.KnownRowId(importId, row.line()),
                file,
                last.identityOf(row),
                row.date(),
                row.postedDate(),
                row.amount(),
                row.description(),
                row.bankId(),
                link,
                ids));
    }

    /** Each row as new, same, held or excluded. */
    List<String> judge(String source, String... lines) {
        return judge(outline(source, rows(lines)), rows(lines));
    }

    List<String> judge(StatementOutline file, List<Row> rows) {
        last = DuplicateMatcher.match(file, BankRow.allOf(rows), new Holdings("usd", transactions, ledger, deletedIds));
        return rows.stream().map(row -> word(last.byLine().get(row.line()))).toList();
    }

    private static String word(Match match) {
        if (match == null || !match.certain()) {
            return match == null ? "new" : "held";
        }
        return match.decision() == null ? "same" : "excluded";
    }

    static StatementOutline outline(String source, List<Row> rows) {
        return new StatementOutline(
                source,
                Span.ofDays(rows.stream().map(row -> requireNonNullElse(row.postedDate(), row.date()))),
                null,
                null);
    }

    static List<Row> rows(String... lines) {
        return IntStream.range(0, lines.length)
                .mapToObj(at -> row(at, lines[at], List.of()))
                .toList();
    }

    /** A fourth cell is the bank's id. */
    static Row row(int line, String text, List<EarlierReading> earlier) {
        String[] cells = text.split(",");
        String[] days = cells[0].split("/");
        return new Row(
                line,
                day(Integer.parseInt(days[0])),
                new BigDecimal(cells[2]),
                null,
                cells[1],
                null,
                null,
                null,
                null,
                null,
                List.of(),
                days.length > 1 ? day(Integer.parseInt(days[1])) : null,
                cells.length > 3 ? cells[3] : null,
                null,
                earlier);
    }

    static LocalDate day(int ofMarch) {
        return LocalDate.of(2026, 3, ofMarch);
    }

    /** A fare on each of these days. */
    static String[] fares(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(day -> day + ",METRO FARE,-2.75")
                .toArray(String[]::new);
    }
}
