package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.page.PrintedNumbers;
import app.tiffin.statement.pdf.proof.TableGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts groups of tables into accounts: a group that continues another's balance is the same account's. */
final class PdfAccounts {

    /** The name is null for the only account of a file, and the number if it does not tell the account from another. */
    record PdfAccount(@Nullable String name, @Nullable String number, List<TableGroup> groups) {}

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
        List<PdfAccount> named = new ArrayList<>();
        for (List<TableGroup> account : accounts) {
            String number = account.get(0).number();
            boolean shared = accounts.stream()
                            .filter(other -> Objects.equals(other.get(0).number(), number))
                            .count()
                    > 1;
            String ordinal = "Account " + (named.size() + 1);
            String name = number == null ? ordinal : shared ? ordinal + ", " + number : number;
            named.add(new PdfAccount(accounts.size() == 1 ? null : name, shared ? null : number, account));
        }
        return named;
    }

    private static boolean belongsTo(List<TableGroup> account, TableGroup group) {
        TableGroup last = account.get(account.size() - 1);
        boolean unknown = group.opening() == null || last.closing() == null;
        return group.continues(last)
                || (!PrintedNumbers.differ(last.number(), group.number()) && (unknown || precedes(group, account)));
    }

    /** Pages may run from the newest to the oldest. */
    private static boolean precedes(TableGroup group, List<TableGroup> account) {
        return account.get(0).continues(group) && !group.continues(account.get(account.size() - 1));
    }
}
