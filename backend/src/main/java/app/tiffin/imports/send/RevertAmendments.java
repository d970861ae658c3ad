package app.tiffin.imports.send;

import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Amendment.Stage;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Import;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes an import's amendments back, a request at a time. A field that the user has changed since is left alone. */
@Singleton
class RevertAmendments {

    private final Database database;
    private final Amendments amendments;

    RevertAmendments(Database database, Amendments amendments) {
        this.database = database;
        this.amendments = amendments;
    }

    /** Returns false when none is left. No balance moves here: {@link Balances} sees to that. */
    boolean step(Import anImport, LunchMoney lunchMoney) {
        List<Amendment> open = amendments.in(anImport.id(), Stage.APPLYING, Stage.APPLIED, Stage.REVERTING);
        if (open.isEmpty()) {
            return false;
        }
        AmendmentWriter writer = new AmendmentWriter(lunchMoney);
        Map<Amendment, Transaction> started = amendments.startOneRequest(open, writer, this::start);
        Map<Long, String> refused = writer.write(started, Amendment::reversed, each -> false);
        database.change(() -> started.keySet().forEach(each -> {
            String reason = refused.get(each.transactionId());
            if (reason == null) {
                reverted(each);
            } else {
                amendments.move(List.of(each), Stage.KEPT);
                amendments.remark(each, "Its change to another transaction stays: " + reason);
            }
        }));
        return true;
    }

    private boolean start(Amendment amendment, @Nullable Transaction now) {
        if (now != null && amendment.isShownBy(now)) {
            amendments.move(List.of(amendment), Stage.REVERTING);
            return true;
        }
        if (now != null
                && amendment.stage() == Stage.REVERTING
                && amendment.reversed().isShownBy(now)) {
            reverted(amendment);
        } else {
            amendments.drop(List.of(amendment));
        }
        return false;
    }

    private void reverted(Amendment amendment) {
        amendments.move(List.of(amendment), Stage.REVERTED);
        if (amendment.changesAmount()) {
            amendments.changeRow(
                    amendment.row(),
                    row -> row.delivered(DeliveryState.UNDONE, "Its look-alike has its old amount again."));
        }
    }

    /** Ends the undo, and returns how many amendments stay. A second undo tries those again. */
    int finish(Import anImport) {
        List<Amendment> kept = amendments.in(anImport.id(), Stage.KEPT);
        amendments.move(kept, Stage.APPLIED);
        amendments.drop(amendments.in(anImport.id(), Stage.WAITING, Stage.REFUSED, Stage.REVERTED));
        return kept.size();
    }
}
