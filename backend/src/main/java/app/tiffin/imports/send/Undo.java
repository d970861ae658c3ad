package app.tiffin.imports.send;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.SettlingTime;
import app.tiffin.imports.plan.OfferAgain;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.text.Counted;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Reverses what an import did: its rows, its amendments, its change of a balance. Any step can be taken twice. */
@Singleton
class Undo {

    private final Batches batches;
    private final DeleteSentRows deletes;
    private final RevertAmendments amendments;
    private final UndoBalances balances;
    private final SettlingTime settling;
    private final Transitions transitions;
    private final OfferAgain offerAgain;

    Undo(
            Batches batches,
            DeleteSentRows deletes,
            RevertAmendments amendments,
            UndoBalances balances,
            SettlingTime settling,
            Transitions transitions,
            OfferAgain offerAgain) {
        this.batches = batches;
        this.deletes = deletes;
        this.amendments = amendments;
        this.balances = balances;
        this.settling = settling;
        this.transitions = transitions;
        this.offerAgain = offerAgain;
    }

    boolean step(Import anImport, LunchMoney lunchMoney) {
        // An insert that landed after the deletes would bring its rows back.
        if (settling.pendingUntil(anImport).isPresent()) {
            return false;
        }
        if (!batches.any(anImport)) {
            balances.noteBefore(anImport, lunchMoney);
        }
        if (!deletes.step(anImport, lunchMoney) && !amendments.step(anImport, lunchMoney)) {
            balances.putRight(anImport, lunchMoney);
            transitions.ifUnchanged(anImport, () -> finish(anImport));
        }
        return true;
    }

    private void finish(Import anImport) {
        balances.forget(anImport);
        offerAgain.afterUndo(anImport);
        int amendmentsKept = amendments.finish(anImport);
        transitions.move(
                anImport, ImportStatus.UNDONE, whatStayed(anImport.counts().sent(), amendmentsKept));
    }

    private static @Nullable String whatStayed(int rows, int amendments) {
        if (rows + amendments == 0) {
            return null;
        }
        return Counted.rows(rows + amendments) + " could not be " + (amendments == 0 ? "deleted" : "taken back")
                + ". Each says why. Unsplit or ungroup them in Lunch Money, and undo again.";
    }
}
