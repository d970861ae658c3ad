package app.tiffin.statement.ofx;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement of the file: its account's fields, and its transactions. */
final class OfxAccount {

    /** Converters write the first day of their calendar for "since ever". */
    private static final LocalDate EARLIEST_START = LocalDate.of(1971, 1, 1);

    private final NamedFields fields = new NamedFields();
    private final List<OfxTransaction> transactions = new ArrayList<>();
    private final String downloaded;
    private boolean whole = true;

    OfxAccount(String downloaded) {
        this.downloaded = downloaded;
    }

    NamedFields fields() {
        return fields;
    }

    List<OfxTransaction> transactions() {
        return transactions;
    }

    void cutOff() {
        whole = false;
    }

    @Nullable
    String account() {
        String number = fields.first("ACCTID", "LOANACCTID");
        return number.isEmpty() ? null : number;
    }

    @Nullable
    AccountType type() {
        return fields.first("ACCTTYPE").matches("(?i)CHECKING|SAVINGS|MONEYMRKT") ? AccountType.CASH : null;
    }

    @Nullable
    String currency() {
        return Currencies.code(fields.first("CURDEF"));
    }

    /**
     * What the statement says, as far as it fits the days on which its rows were posted. Banks state periods that miss
     * their rows or end in the future, and give today's balance with last month's rows.
     */
    StatedFacts facts(LocalDate first, LocalDate last, DecimalMark mark) {
        LocalDate from = OfxTransaction.day(fields.first("DTSTART"));
        LocalDate end = OfxTransaction.day(fields.first("DTEND"));
        // A period that ends at midnight does not cover the day which then begins.
        LocalDate to =
                end != null && end.isAfter(last) && fields.first("DTEND").startsWith("000000", "20260331".length())
                        ? end.minusDays(1)
                        : end;
        LocalDate today = OfxTransaction.day(downloaded);
        if (to != null && today != null && today.isBefore(to) && !today.isBefore(last)) {
            to = today;
            end = today;
        }
        if (!whole || to == null || end == null || to.isBefore(last)) {
            return new StatedFacts(account(), currency(), null, null, null, balanceBetween(last, last, mark));
        }
        boolean fits = from != null && !from.isAfter(first) && !from.isBefore(EARLIEST_START);
        return new StatedFacts(account(), currency(), fits ? from : null, to, null, balanceBetween(last, end, mark));
    }

    /** The balance of a day after the period. It is the account's, though rows that the file lacks may have moved it. */
    @Nullable
    ClosingBalance balanceAfter(StatedFacts facts, LocalDate last, DecimalMark mark) {
        LocalDate day = OfxTransaction.day(fields.first("LEDGERBAL/DTASOF"));
        LocalDate today = OfxTransaction.day(downloaded);
        BigDecimal balance = facts.closing() != null || !whole
                ? null
                : balanceBetween(last, today == null ? last.plusMonths(1) : today, mark);
        return day == null || balance == null ? null : new ClosingBalance(balance, day);
    }

    private @Nullable BigDecimal balanceBetween(LocalDate earliest, LocalDate latest, DecimalMark mark) {
        LocalDate day = OfxTransaction.day(fields.first("LEDGERBAL/DTASOF"));
        Numeral balance = Numeral.parse(fields.first("LEDGERBAL/BALAMT"));
        return day == null || balance == null || day.isBefore(earliest) || day.isAfter(latest)
                ? null
                : balance.valueOr(mark);
    }
}
