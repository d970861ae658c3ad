package app.tiffin.imports.store;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lunch Money's specification says in one place that a synced account keeps no external ids. Should that be so, Tiffin's
 * own records say which id a transaction was sent under.
 */
@Singleton
public class DroppedIds {

    private final RowRepository rows;

    DroppedIds(RowRepository rows) {
        this.rows = rows;
    }

    public List<Transaction> restore(AccountRef account, List<Transaction> listed) {
        if (listed.stream().noneMatch(Transaction::postedWithoutId)) {
            return listed;
        }
        Map<Long, ExternalId> sentAs = new HashMap<>();
        rows.sentTo(account.toString())
                .forEach(row -> sentAs.put(row.transactionId(), new ExternalId(row.identity(), row.generation())));
        return listed.stream()
                .map(each -> sentAs.containsKey(each.id())
                        ? each.withExternalId(sentAs.get(each.id()).toString())
                        : each)
                .toList();
    }
}
