package app.tiffin.statement.ofx;

import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.StatementBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes out the transactions that a later one replaces or withdraws, and those that a later statement repeats. */
final class OfxCorrections {

    private OfxCorrections() {}

    static void apply(List<OfxAccount> all, StatementBuilder statement) {
        for (List<OfxAccount> statements : all.stream()
                .collect(Collectors.groupingBy(each -> each.account() + " " + each.currency()))
                .values()) {
            if (statements.size() > 1
                    || statements.get(0).transactions().stream()
                            .anyMatch(each -> !each.corrected().isEmpty())) {
                Map<OfxTransaction, String> reasons = leftOut(statements, statement);
                reasons.forEach((each, reason) -> statement.skip(each.entry(), reason));
                statements.forEach(each -> each.transactions().removeIf(reasons::containsKey));
            }
        }
    }

    /** Banks reuse their ids, so a transaction is repeated only if all else agrees too. */
    private static Map<OfxTransaction, String> leftOut(List<OfxAccount> statements, StatementBuilder statement) {
        Map<OfxTransaction, String> reasons = new HashMap<>();
        Map<String, OfxTransaction> byId = new HashMap<>();
        Map<String, OfxAccount> firstIn = new HashMap<>();
        for (OfxAccount account : statements) {
            for (OfxTransaction transaction : account.transactions()) {
                PrintedEntry entry = transaction.entry();
                String id = transaction.wording().bankId();
                if (id != null
                        && !firstIn.computeIfAbsent(id + entry.text() + entry.unbooked(), text -> account)
                                .equals(account)) {
                    reasons.put(transaction, "An earlier statement in the file has it too.");
                    continue;
                }
                OfxTransaction earlier = byId.get(transaction.corrected());
                if (earlier != null) {
                    reasons.put(earlier, "The bank has corrected it, on line " + entry.line() + ".");
                } else if (!transaction.corrected().isEmpty()) {
                    statement.warn(
                            "The file corrects a transaction of an earlier download, which you may have to delete.");
                }
                if (transaction.withdraws()) {
                    reasons.put(transaction, "It withdraws an earlier transaction.");
                } else if (id != null) {
                    byId.put(id, transaction);
                }
            }
        }
        return reasons;
    }
}
