package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.BalanceChange;
import app.tiffin.imports.model.Import;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Takes an import out of the history of a balance, so that the later changes follow on from the earlier ones. */
@Singleton
class BalanceHistory {

    /**
     * What an undo found of its import's rows in one account.
     *
     * @param deleted the sum of those that it has deleted
     * @param changedByUser by how much the user had changed their sum, by edits and deletes
     */
    record UndoneRows(BigDecimal deleted, BigDecimal changedByUser) {}

    private final BalanceChanges changes;

    BalanceHistory(BalanceChanges changes) {
        this.changes = changes;
    }

    /** Returns what the account is to hold in place of {@code held}. */
    Balance remove(Import undone, Account account, Balance held, UndoneRows rows) {
        if (!BalanceChanges.isChangedBy(undone, account.ref())) {
            return held;
        }
        BalanceReplay replay = replayWithout(undone, account, rows.deleted());
        List<BalanceChange> moves = new ArrayList<>();
        for (BalanceChange later : changes.after(undone, account.ref())) {
            if (later.closing() == null) {
                replay.move(later.moves().getOrDefault(account.currency(), BigDecimal.ZERO));
                moves.add(later);
            } else {
                Balance found = requireNonNull(later.replaced());
                Balance foundInstead = replay.offer(later.closing(), found);
                changes.setReplaced(later, foundInstead);
                moves.forEach(move -> changes.redate(move, found, foundInstead));
                moves.clear();
            }
        }
        // An edit or a delete of one of the import's rows may have moved the balance. That goes with the row.
        Balance unedited = held.plus(rows.changedByUser().negate());
        Balance instead = replay.insteadOf(replay.gives(unedited) ? unedited : held);
        moves.forEach(move -> changes.redate(move, held, instead));
        return instead;
    }

    private BalanceReplay replayWithout(Import undone, Account account, BigDecimal deleted) {
        if (!undone.adjustsBalance()) {
            return BalanceReplay.withoutStatement(
                    requireNonNull(undone.balances().replaced()),
                    requireNonNull(undone.planned().closingBalance()));
        }
        BigDecimal reverted = changes.amended(undone, account.ref(), Amendment.Stage.REVERTED)
                .getOrDefault(account.currency(), BigDecimal.ZERO);
        return BalanceReplay.withoutMove(
                deleted.add(reverted), undone.balances().movedAsOf());
    }
}
