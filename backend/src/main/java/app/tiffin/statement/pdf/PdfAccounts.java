package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.page.PrintedAccount;
import app.tiffin.statement.pdf.proof.TableGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts groups of tables into accounts: a group that continues another's balance is the same account's. */
final class PdfAccounts {

    /**
     * The groups of one account, the oldest first.
     *
     * @param name null for the only account of a file
     * @param printed its number if that tells it from the others, and its currency if that does
     */
    record PdfAccount(@Nullable String name, PrintedAccount printed, List<TableGroup> groups) {}

    private PdfAccounts() {}

    static List<PdfAccount> of(List<TableGroup> groups) {
        List<List<TableGroup>> accounts = new ArrayList<>();
        for (TableGroup group : groups) {
            List<TableGroup> account = accounts.stream()
                    .filter(earlier -> belongsTo(earlier, group))
                    .reduce((first, later) -> later)
                    .orElse(null);
            if (account == null) {
                accounts.add(new ArrayList<>(List.of(group)));
            } else {
                account.add(precedes(group, account) ? 0 : account.size(), group);
            }
        }
        List<PrintedAccount> printed =
                accounts.stream().map(account -> account.get(0).account()).toList();
        boolean byCurrency = printed.stream()
                        .map(PrintedAccount::currency)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        List<PdfAccount> named = new ArrayList<>();
        for (PrintedAccount own : printed) {
            String number = own.number();
            boolean shared = printed.stream()
                            .filter(other -> byCurrency ? other.equals(own) : Objects.equals(other.number(), number))
                            .count()
                    > 1;
            String ordinal = "Account " + (named.size() + 1);
            String name = number == null ? ordinal : shared ? ordinal + ", " + number : number;
            named.add(new PdfAccount(
                    accounts.size() == 1 ? null : name,
                    new PrintedAccount(shared ? null : number, byCurrency ? own.currency() : null),
                    accounts.get(named.size())));
        }
        return named;
    }

    private static boolean belongsTo(List<TableGroup> account, TableGroup group) {
        TableGroup last = account.get(account.size() - 1);
        boolean unknown = group.opening() == null || last.closing() == null;
        return group.continues(last)
                || (!last.account().differsFrom(group.account()) && (unknown || precedes(group, account)));
    }

    /** Pages may run from the newest to the oldest. */
    private static boolean precedes(TableGroup group, List<TableGroup> account) {
        return account.get(0).continues(group) && !group.continues(account.get(account.size() - 1));
    }
}
