package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Amendment.Stage;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.PairedRow.PairKind;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies an import's amendments, a request at a time, to transactions that are still as its preview saw them. */
@Singleton
class ApplyAmendments {

    private final Database database;
    private final Amendments amendments;
    private final AccountStatements statements;
    private final PairedRowRepository paired;
    private final Stamps stamps;

    ApplyAmendments(
            Database database,
            Amendments amendments,
            AccountStatements statements,
            PairedRowRepository paired,
            Stamps stamps) {
        this.paired = paired;
        this.statements = statements;
        this.stamps = stamps;
        this.database = database;
        this.amendments = amendments;
    }

    /** Returns false when none is left. */
    boolean step(Import anImport, LunchMoney lunchMoney) {
        List<Amendment> open = amendments.in(anImport.id(), Stage.WAITING, Stage.APPLYING);
        if (open.isEmpty()) {
            return false;
        }
        AmendmentWriter writer = new AmendmentWriter(lunchMoney);
        Map<Amendment, Transaction> started = amendments.startOneRequest(open, writer, this::start);
        Map<Long, String> refused = writer.write(
                started,
                UnaryOperator.identity(),
                each -> statements.adjusts(
                        anImport.id(),
                        requireNonNull(amendments.rowOf(each).entry().account())));
        database.change(() -> started.keySet().forEach(each -> {
            String reason = refused.get(each.transactionId());
            if (reason == null) {
                applied(each);
            } else {
                refuse(each, reason);
            }
        }));
        return true;
    }

    /** Records the amendment as under way and returns true, or else records why it needs no request. */
    private boolean start(Amendment amendment, @Nullable Transaction now) {
        if (now != null && amendment.isShownBy(now)) {
            if (amendment.stage() == Stage.APPLYING) {
                applied(amendment);
            } else {
                // The user made the same change, so an undo has nothing to take back.
                amendments.drop(List.of(amendment));
                replaced(
                        amendment,
                        row -> row.withPair(requireNonNull(row.pair()).withAmount(now.amount())));
            }
            return false;
        }
        boolean asPreviewed = now != null && amendment.reversed().isShownBy(now);
        if (asPreviewed && (amendment.changesAmount() || mayBeCategorised(amendment, requireNonNull(now)))) {
            amendments.move(List.of(amendment), Stage.APPLYING);
            return true;
        }
        if (amendment.changesAmount()) {
            refuse(amendment, "It has been changed or deleted since the preview.");
        } else {
            amendments.drop(List.of(amendment));
        }
        return false;
    }

    private void applied(Amendment amendment) {
        amendments.move(List.of(amendment), Stage.APPLIED);
        replaced(amendment, UnaryOperator.identity());
    }

    private void replaced(Amendment amendment, UnaryOperator<ImportRow> also) {
        if (amendment.changesAmount()) {
            amendments.changeRow(
                    amendment.row(), row -> also.apply(row.with(row.delivery().replaced(stamps.next()))));
        }
    }

    /** A reviewed transaction keeps its category, unless the user paired it. Nor is one changed for a row that failed. */
    private boolean mayBeCategorised(Amendment amendment, Transaction now) {
        boolean byHand = paired.findById(amendment.row())
                .filter(pair -> pair.kind() == PairKind.BY_HAND && !pair.broken())
                .isPresent();
        return (byHand || !now.reviewed())
                && now.kind() == Transaction.TransactionKind.WHOLE
                && amendments.rowOf(amendment).status() != RowStatus.FAILED;
    }

    /** A refused amount fails the row, since the budget then lacks that amount. A refused category does not. */
    private void refuse(Amendment amendment, String reason) {
        amendments.move(List.of(amendment), Stage.REFUSED);
        if (amendment.changesAmount()) {
            amendments.changeRow(
                    amendment.row(),
                    row -> row.delivered(
                            DeliveryState.REFUSED, "The transaction in Lunch Money keeps its old amount: " + reason));
        } else {
            amendments.remark(amendment, "The other transaction keeps its category: " + reason);
        }
    }
}
