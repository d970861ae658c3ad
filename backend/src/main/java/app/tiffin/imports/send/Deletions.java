package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Amendment.Stage;
import app.tiffin.imports.model.DeletedTransaction;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deletes the transactions that a fix names, and puts them back for an undo. Any step can be taken twice. */
@Singleton
record Deletions(Database database, Amendments amendments, Balances balances, Listings listings) {

    /** Returns false when none is left. */
    boolean apply(Import fix, LunchMoney lunchMoney) {
        List<Amendment> open = amendments.deletionsIn(fix.id(), Stage.WAITING, Stage.APPLYING).stream()
                .limit(InsertSlot.MAX_ROWS)
                .toList();
        if (open.isEmpty()) {
            return false;
        }
        List<Amendment> waiting =
                open.stream().filter(each -> each.stage() == Stage.WAITING).toList();
        if (!waiting.isEmpty()) {
            start(fix, waiting, lunchMoney);
            return true;
        }
        listings.forgetAll();
        Map<Long, String> refused =
                lunchMoney.delete(open.stream().map(Amendment::transactionId).toList());
        database.change(() -> open.forEach(each -> end(each, refused.get(each.transactionId()))));
        return true;
    }

    /** Returns false when none is left. It is looked for first, since a synced account may not skip a repeat. */
    boolean revert(Import fix, LunchMoney lunchMoney) {
        Optional<Amendment> next = amendments.deletionsIn(fix.id(), Stage.APPLYING, Stage.APPLIED).stream()
                .findFirst();
        next.ifPresent(deletion -> {
            NewTransaction again = requireNonNull(deletion.deleted()).restored(deletion.transactionId());
            List<Transaction> ofTheDay = new ArrayList<>();
            lunchMoney.transactions(again.account(), again.date(), again.date(), ofTheDay::add);
            boolean isThere = ofTheDay.stream()
                    .anyMatch(each -> each.id() == deletion.transactionId()
                            || again.externalId().equals(each.externalId()));
            listings.forgetAll();
            Optional<String> refusal = isThere ? Optional.empty() : insert(fix, again, lunchMoney);
            database.change(() -> {
                amendments.move(List.of(deletion), refusal.isEmpty() ? Stage.REVERTED : Stage.KEPT);
                say(
                        deletion,
                        refusal.map("It could not be put back: "::concat)
                                .orElse("It was deleted, and has been put back."));
            });
        });
        return next.isPresent();
    }

    /** Only a transaction that is still as the audit saw it is deleted. */
    private void start(Import fix, List<Amendment> waiting, LunchMoney lunchMoney) {
        Map<Long, StoredTransaction> current =
                lunchMoney.find(waiting.stream().map(Amendment::transactionId).collect(toSet()));
        AccountRef account = fix.planned().accounts().get(0);
        BigDecimal sum = current.values().stream()
                .map(each -> each.transaction().amount())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Runnable noteDeletes =
                balances.beforeDeleting(fix, Map.of(account, sum), listings.of(fix, lunchMoney), lunchMoney);
        database.change(() -> {
            noteDeletes.run();
            for (Amendment each : waiting) {
                StoredTransaction now = current.get(each.transactionId());
                if (now != null
                        && account.equals(now.account())
                        && now.transaction().amount().compareTo(each.oldAmount()) == 0) {
                    amendments.move(List.of(each.deleting(DeletedTransaction.of(account, now))), Stage.APPLYING);
                } else {
                    end(each, "It has been changed or deleted since the check.");
                }
            }
        });
    }

    private void end(Amendment deletion, @Nullable String refusal) {
        amendments.move(List.of(deletion), refusal == null ? Stage.APPLIED : Stage.REFUSED);
        say(deletion, refusal == null ? "It was deleted from the budget." : "It could not be deleted: " + refusal);
    }

    private void say(Amendment deletion, String message) {
        amendments.changeRow(deletion.row(), row -> row.withObstacle(Obstacle.change(message)));
    }

    private static Optional<String> insert(Import fix, NewTransaction again, LunchMoney lunchMoney) {
        InsertOutcome outcome;
        try (InsertSlot slot = lunchMoney.awaitInsertSlot()) {
            outcome = slot.insert(fix.id(), List.of(again), false, false);
        }
        if (outcome instanceof InsertOutcome.RowsRefused refused) {
            return Optional.of(refused.reason());
        }
        if (outcome instanceof InsertOutcome.Answered) {
            return Optional.empty();
        }
        throw new LunchMoneyException.Unavailable("A transaction could not be put back yet.");
    }
}
