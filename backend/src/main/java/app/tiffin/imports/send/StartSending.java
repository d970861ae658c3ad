package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.transfer.OtherLegs;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** When an import's turn has come, matches its rows with the budget as it is, and cuts the new ones into batches. */
@Singleton
record StartSending(
        Rematch rematch,
        Listings listings,
        OtherLegs otherLegs,
        Amendments amendments,
        ImportRepository imports,
        RowRepository rows,
        Batches batches,
        Transitions transitions) {

    boolean mayStart(Import anImport) {
        return !otherLegs.anyOnItsWay(anImport);
    }

    /** If the user changes a row meanwhile, the import stays queued for another turn. */
    void start(Import anImport, LunchMoney lunchMoney) {
        OptionalLong matchedVersion = rematch.whole(anImport, listings.of(anImport, lunchMoney), lunchMoney);
        transitions.ifUnchanged(anImport, () -> {
            if (matchedVersion.equals(
                    OptionalLong.of(imports.require(anImport.id()).rowsVersion()))) {
                rows.replacing(anImport.id()).stream()
                        .filter(ImportRow::waitsToReplace)
                        .forEach(this::requestAmount);
                otherLegs.settle(anImport).forEach(amendments::request);
                cutBatches(anImport);
                transitions.move(anImport, ImportStatus.SENDING, null);
            }
        });
    }

    private void requestAmount(ImportRow row) {
        RowPair pair = requireNonNull(row.pair());
        if (pair.transactionIds().size() == 1) {
            amendments.request(Amendment.ofAmount(
                    row.id(),
                    pair.transactionIds().get(0),
                    pair.amount(),
                    requireNonNull(row.entry().amount())));
        } else {
            amendments.changeRow(
                    row.id(),
                    same -> same.delivered(
                            DeliveryState.REFUSED, "Its look-alike is not in the account as one transaction."));
        }
    }

    private void cutBatches(Import anImport) {
        Set<Integer> unsettled = batches.linesOf(anImport);
        for (AccountRef account : anImport.planned().accounts()) {
            List<Integer> lines = rows.newLines(anImport.id(), account.toString());
            batches.cut(
                    anImport,
                    account,
                    lines.stream().filter(line -> !unsettled.contains(line)).toList(),
                    Batch.State.WAITING);
        }
    }
}
