package app.tiffin.imports.send;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Batch.State;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.ErrorStreak;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes down what became of an insert, and what is left to do about it. */
@Singleton
class RecordOutcome {

    private final Database database;
    private final ImportRepository imports;
    private final Rows rows;
    private final Batches batches;
    private final StaleReferences stale;

    private final Transitions transitions;

    RecordOutcome(
            Database database,
            ImportRepository imports,
            Rows rows,
            Batches batches,
            StaleReferences stale,
            Transitions transitions) {
        this.database = database;
        this.imports = imports;
        this.rows = rows;
        this.batches = batches;
        this.stale = stale;

        this.transitions = transitions;
    }

    void record(InsertRequest request, InsertOutcome outcome, LunchMoney lunchMoney) {
        if (outcome instanceof InsertOutcome.Answered answered) {
            answered(request, answered);
        } else if (outcome instanceof InsertOutcome.RowsRefused refused) {
            refused(request, refused, lunchMoney);
        } else if (outcome instanceof InsertOutcome.NotTaken) {
            batches.move(request.batch(), State.WAITING);
        } else if (outcome instanceof InsertOutcome.Unauthorised) {
            putBack(
                    request,
                    anImport -> transitions.pauseForToken(
                            anImport,
                            "Lunch Money refused the access token. Nothing is lost: give Tiffin a valid one, and resume."));
        } else if (outcome instanceof InsertOutcome.Unknown unknown) {
            unanswered(request, unknown);
        }
    }

    /**
     * On a synced account, waiting for each half to settle would take minutes to find one bad row. So where Lunch Money
     * itself keeps ending a request with an error, the rows are looked for at once. No row fails before a full wait.
     */
    private void unanswered(InsertRequest request, InsertOutcome.Unknown error) {
        Batch batch = request.batch();
        Optional<ErrorStreak> streak = FailingRows.streakOf(rows.of(batch));
        if (streak.map(ErrorStreak::fault).isPresent()) {
            batches.markUnknown(batch, State.SETTLING);
        } else if (batch.isSynced()
                && error.endedTheRequest()
                && streak.filter(ErrorStreak::isRepeated).isPresent()) {

            batches.replace(batch, batch.missing(request.rows()).part(request.rows(), State.SETTLING));
        } else {
            batches.markUnknown(batch);
        }
    }

    private void answered(InsertRequest request, InsertOutcome.Answered answer) {
        Batch batch = request.batch();
        database.change(() -> {
            rows.markSent(request.rowsNamed(answer.created()::containsKey), answer.created());
            batches.replace(batch, batch.part(request.rowsNamed(answer.skipped()::contains), State.SKIPPED));
        });
    }

    private void refused(InsertRequest request, InsertOutcome.RowsRefused refusal, LunchMoney lunchMoney) {
        if (request.batch().unknownSince() != null) {
            // An earlier try may have landed, so no row can be called failed before that is known.
            batches.move(request.batch(), State.SETTLING);
            return;
        }
        try {
            if (stale.isAccountGone(request, lunchMoney)) {
                putBack(
                        request,
                        anImport -> transitions.pause(
                                anImport,
                                "The account was closed or deleted in Lunch Money. Open it again and resume, or cancel."));
            } else if (stale.repair(request, lunchMoney)) {
                batches.move(request.batch(), State.WAITING);
            } else {
                failBadRows(request, refusal);
            }
        } catch (LunchMoneyException cannotTellYet) {
            batches.move(request.batch(), State.WAITING);
        }
    }

    /** Where the error names no row, halving the batch finds it in about eighteen requests. */
    private void failBadRows(InsertRequest request, InsertOutcome.RowsRefused refusal) {
        Batch batch = request.batch();
        List<ImportRow> all = request.rows();
        List<ImportRow> bad = all.size() == 1 ? all : request.rowsNamed(refusal.reasonByRow()::containsKey);
        if (bad.isEmpty()) {
            batches.halve(batch.in(State.WAITING));
            return;
        }
        // It is not known which links Lunch Money accepts, so a row that has one first goes again without it.
        Map<Boolean, List<ImportRow>> linked =
                bad.stream().collect(Collectors.groupingBy(row -> row.details().recurring() != null));
        List<ImportRow> failed = linked.getOrDefault(false, List.of());
        database.change(() -> {
            rows.change(
                    linked.getOrDefault(true, List.of()),
                    row -> row.with(row.details().withoutRecurring()));
            rows.change(
                    failed,
                    row -> row.delivered(
                            DeliveryState.REFUSED,
                            refusal.reasonByRow().getOrDefault(row.externalId().toString(), refusal.reason())));
            batches.replace(
                    batch,
                    batch.part(all.stream().filter(row -> !failed.contains(row)).toList(), State.WAITING));
        });
    }

    private void putBack(InsertRequest request, Consumer<Import> pause) {
        database.change(() -> {
            batches.move(request.batch(), State.WAITING);
            Import anImport = imports.require(request.batch().importId());
            if (anImport.status() == ImportStatus.SENDING) {
                pause.accept(anImport);
            }
        });
    }
}
