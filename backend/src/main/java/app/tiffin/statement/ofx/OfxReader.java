package app.tiffin.statement.ofx;

import app.tiffin.statement.Statement;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.section.SectionBuilder;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.typed.WrittenEntry;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the statements of banks and cards in an OFX file. */
public final class OfxReader {

    private static final Set<String> TYPES_IN = Set.of("CREDIT", "DEP", "DIRECTDEP", "DIV");
    private static final Set<String> TYPES_OUT =
            Set.of("DEBIT", "DIRECTDEBIT", "CHECK", "FEE", "SRVCHG", "POS", "CASH");

    private final StatementBuilder statement;
    private final DecimalMark mark;
    private final Sign sign;

    /** Whether no amount has a sign though money goes both ways, so that only the types tell the direction. */
    private final boolean unsigned;

    private OfxReader(List<OfxAccount> accounts, StatementBuilder statement) {
        this.statement = statement;
        List<OfxTransaction> all = accounts.stream()
                .flatMap(account -> account.transactions().stream())
                .toList();
        List<WrittenEntry> written = all.stream().map(OfxTransaction::written).toList();
        mark = chooseMark(written, accounts.isEmpty() ? null : accounts.get(0).currency());
        boolean debitsArePositive = has(all, Set.of("DEBIT"), 1) && !has(all, TYPES_OUT, -1);
        unsigned =
                debitsArePositive && has(all, TYPES_IN, 1) && written.stream().noneMatch(entry -> entry.signum() < 0);
        // Where the transaction types confirm the signs, a sign answer is ignored, since a script may give the same
        // answer for all its files.
        boolean stated = has(all, TYPES_OUT, -1) || has(all, TYPES_IN, 1);
        sign = stated
                ? Sign.OUT_IS_NEGATIVE
                : WrittenEntry.chooseSign(
                        written, debitsArePositive ? "The file's debits are positive." : null, statement);
    }

    public static Statement read(FileContent file, StatementBuilder statement) {
        List<OfxAccount> accounts = OfxStatements.read(statement.text(file), statement);
        accounts.forEach(new OfxReader(accounts, statement)::add);
        return statement.build("OFX, which names each date and amount.");
    }

    /** OFX allows no grouping of thousands, so a point is decimal unless the currency has no cents. */
    private DecimalMark chooseMark(List<WrittenEntry> written, @Nullable String currency) {
        boolean ambiguous = (currency != null && Currencies.hasNoCents(currency))
                || written.stream().anyMatch(entry -> entry.amount().text().contains(","));
        return ambiguous ? WrittenEntry.chooseMark(written, currency, statement) : DecimalMark.POINT;
    }

    private static boolean has(List<OfxTransaction> all, Set<String> types, int signum) {
        return all.stream()
                .anyMatch(each -> types.contains(each.type()) && each.written().signum() == signum);
    }

    private void add(OfxAccount account) {
        SectionBuilder section = statement.section(account.number());
        String currency = account.currency();
        LocalDate first = LocalDate.MAX;
        LocalDate last = LocalDate.MIN;
        for (OfxTransaction transaction : account.transactions()) {
            LocalDate posted = OfxTransaction.day(transaction.written().date().text());
            BankEntry entry = entry(transaction, posted);
            if (entry != null && posted != null) {
                section.add(entry.postedDate(posted)
                        .currency(transaction.currency() != null ? transaction.currency() : currency)
                        .bankId(transaction.bankId())
                        .merchantCode(transaction.knownMerchantCode()));
                first = posted.isBefore(first) ? posted : first;
                last = posted.isAfter(last) ? posted : last;
            }
        }
        section.state(account.facts(first, last, mark));
    }

    private @Nullable BankEntry entry(OfxTransaction transaction, @Nullable LocalDate posted) {
        WrittenEntry written = transaction.written();
        boolean negated = unsigned && TYPES_OUT.contains(transaction.type());
        if (transaction.leftOutBecause() != null) {
            statement.skip(written.line(), transaction.leftOutBecause(), written.text());
            return null;
        }
        if (unsigned && !negated && !TYPES_IN.contains(transaction.type())) {
            statement.problem(
                    written.line(), "Neither a sign nor its type says which way the money went.", written.text());
            return null;
        }
        LocalDate day = posted == null ? null : transaction.date(posted);
        return written.read(day, mark, negated ? BigDecimal::negate : sign::apply, statement);
    }
}
