package app.tiffin.imports.view;

import app.tiffin.accounts.Gap;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.text.Amounts;
import app.tiffin.text.Counted;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Says in two sentences what an import brings to an account, and whether the budget then agrees with the bank. The page has words of its own.
 */
final class Verdicts {

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM", Locale.ENGLISH);

    private static final String NOTHING_ELSE = "has no differences";

    private Verdicts() {}

    static String of(
            Import anImport,
            String account,
            RowBalance balance,
            Prospect prospect,
            @Nullable Gap gap,
            @Nullable LocalDate continues) {
        if (anImport.status() == ImportStatus.UNDONE) {
            return Counted.rows(balance.rows(RowStatus.UNDONE)) + " taken back from " + account + ".";
        }
        if (anImport.status() == ImportStatus.CANCELLED) {
            return "Cancelled, with " + Counted.rows(balance.rows(RowStatus.SENT)) + " sent to " + account + ".";
        }
        String agreement = agreement(balance, prospect, gap == null ? 0 : 1);
        String start = continues == null ? "It " : "Continues " + MONTH.format(continues) + ", and ";
        if (gap != null) {
            String sum = gap.amount() == null ? "" : " of " + money(gap.amount(), balance);

            String link = agreement.equals(NOTHING_ELSE) ? "; apart from that, it " : "; it also ";
            start = "There is a gap" + sum + " between " + gap.from() + " and " + gap.to() + link;
        }
        return (anImport.isFix() ? "A fix for " + account : rows(account, balance)) + ". " + start + agreement + ".";
    }

    private static String money(String amount, RowBalance balance) {
        String currency = balance.currency();
        return currency == null ? amount : amount + " " + currency.toUpperCase(Locale.ROOT);
    }

    private static String rows(String account, RowBalance balance) {
        int fresh = balance.rows(RowStatus.NEW);
        int sent = balance.rows(RowStatus.SENT);
        if (sent > 0) {
            return Counted.rows(sent) + " sent to " + account
                    + (fresh > 0 ? ", and " + Counted.rows(fresh) + " still to send" : "");
        }
        return (fresh == 0 ? "Nothing new" : Counted.rows(fresh).replace(" row", " new row")) + " for " + account;
    }

    private static String agreement(RowBalance balance, Prospect prospect, int gapsNamed) {
        int held = balance.rows(RowStatus.POSSIBLE_DUPLICATE);
        int unreadable = balance.rows(RowStatus.INVALID);
        if (held > 0) {
            return "holds " + Counted.rows(held) + " for you to decide";
        }
        if (unreadable > 0) {
            return "has " + Counted.rows(unreadable) + " that cannot be sent";
        }
        if (prospect.agrees()) {
            return "agrees with the bank";
        }
        if (prospect.here() == 0) {
            int others = prospect.elsewhere() - gapsNamed;
            if (others > 0) {
                return "leaves " + (others == 1 ? "one thing" : others + " things") + " in the account to look at";
            }
            return gapsNamed > 0 ? NOTHING_ELSE : "has yet to be checked against the bank";
        }
        BigDecimal difference = prospect.difference();
        if (difference.signum() == 0) {
            return "differs from the bank in some rows, though not in their sum";
        }
        return "leaves your budget with " + money(Amounts.text(difference.abs()), balance)
                + (difference.signum() < 0 ? " less" : " more") + " than the bank shows";
    }
}
