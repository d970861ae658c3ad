package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Transaction;
import app.tiffin.match.Identities;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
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
    final List<BankRow> ledger = new ArrayList<>();
    final Set<Long> deletedIds = new HashSet<>();
    final Set<UUID> sameFile = new HashSet<>();
    final Set<String> spokenFor = new HashSet<>();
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
        return importFrom(outline(source, lines), lines);
    }

    List<String> importFrom(StatementOutline file, String... lines) {
        List<String> judged = judge(file, lines);
        for (BankRow row : rows(file, lines)) {
            Match match = last.byLine().get(row.line());
            String identity = last.freeIdentityByLine().getOrDefault(row.line(), row.identity());
            Long sentAs = match != null
                    ? null
                    : add(
                            (int) ChronoUnit.DAYS.between(day(0), row.date()),
                            row.description(),
                            row.description(),
                            row.amount().toPlainString(),
                            "usd",
                            identity,
                            Transaction.TransactionKind.WHOLE);
            Tie tie = match != null && match.certain()
                    ? new Tie(Tie.TieKind.MATCHED, match.key(), match.basis(), false)
                    : Tie.NONE;
            ledger.add(new BankRow(
                    file,
                    row.line(),
                    identity,
                    row.date(),
                    row.postedDate(),
                    row.amount(),
                    null,
                    row.description(),
                    null,
                    row.bankId(),
                    sentAs,
                    tie));
        }
        return judged;
    }

    /** Each row as new, same, held or excluded. */
    List<String> judge(String source, String... lines) {
        return judge(outline(source, lines), lines);
    }

    List<String> judge(StatementOutline file, String... lines) {
        List<BankRow> rows = rows(file, lines);
        Set<UUID> standing =
                ledger.stream().map(row -> row.statement().importId()).collect(toSet());
        last = DuplicateMatcher.match(
                rows,
                new Holdings(
                        "usd", transactions, ledger, standing, Set.of(), sameFile, deletedIds, List.of(), spokenFor));
        return rows.stream().map(row -> word(last.byLine().get(row.line()))).toList();
    }

    private static String word(Match match) {
        if (match == null || !match.certain()) {
            return match == null ? "new" : "held";
        }
        return match.whereabouts() == Match.Whereabouts.IN_ACCOUNT ? "same" : "excluded";
    }

    /** From its first row to its last. */
    static StatementOutline outline(String source, String... lines) {
        Span period = Span.ofDays(rows(StatementOutline.NONE, lines).stream().map(BankRow::statementDay));
        return new StatementOutline(UUID.randomUUID(), source, null, period, null, null);
    }

    static StatementOutline outline(String source, String number, int from, int to, String opening, String closing) {
        return new StatementOutline(
                UUID.randomUUID(),
                source,
                number,
                new Span(day(from), day(to)),
                opening == null ? null : new BigDecimal(opening),
                closing == null ? null : new BigDecimal(closing));
    }

    /** A fourth cell is the bank's id. */
    static List<BankRow> rows(StatementOutline file, String... lines) {
        Identities identities = new Identities();
        return IntStream.range(0, lines.length)
                .mapToObj(at -> {
                    String[] cells = lines[at].split(",");
                    String[] days = cells[0].split("/");
                    LocalDate date = day(Integer.parseInt(days[0]));
                    BigDecimal amount = new BigDecimal(cells[2]);
                    return new BankRow(
                            file,
                            at,
                            identities.next(date, amount, null, cells[1]),
                            date,
                            days.length > 1 ? day(Integer.parseInt(days[1])) : null,
                            amount,
                            null,
                            cells[1],
                            null,
                            cells.length > 3 ? cells[3] : null,
                            null,
                            Tie.NONE);
                })
                .toList();
    }

    /** The 32nd is the 1st of April. */
    static LocalDate day(int ofMarch) {
        return LocalDate.of(2026, 2, 28).plusDays(ofMarch);
    }

    /** A fare on each of these days. */
    static String[] fares(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(day -> day + ",METRO FARE,-2.75")
                .toArray(String[]::new);
    }
}
