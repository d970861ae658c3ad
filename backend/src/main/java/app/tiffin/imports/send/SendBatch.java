package app.tiffin.imports.send;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.AccountOptions;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends one batch: waits for quota, records it as in flight, and only then lets its request leave. */
@Singleton
class SendBatch {

    private static final Logger LOG = LoggerFactory.getLogger(SendBatch.class);

    private final Rows rows;
    private final Batches batches;
    private final RecordOutcome outcomes;
    private final FailingRows failing;
    private final AccountStatements statements;
    private final AccountOptions options;

    SendBatch(
            Rows rows,
            Batches batches,
            RecordOutcome outcomes,
            FailingRows failing,
            AccountStatements statements,
            AccountOptions options) {
        this.options = options;
        this.statements = statements;
        this.rows = rows;
        this.batches = batches;
        this.outcomes = outcomes;
        this.failing = failing;
    }

    boolean send(Import anImport, Batch batch, LunchMoney lunchMoney, RunningInserts running) {
        InsertRequest request = InsertRequest.of(batch, rows.of(batch), lunchMoney);
        if (!failing.mayRetry(request.rows())) {
            return false;
        }
        if (failing.isPingNeeded(request.rows())) {
            lunchMoney.ping();
        }
        InsertSlot slot = lunchMoney.awaitInsertSlot();
        boolean started = false;
        try {
            if (batches.markInFlight(batch)) {
                running.start(batch, () -> insert(anImport, request, slot, lunchMoney));
                started = true;
            }
        } finally {
            if (!started) {
                slot.close();
            }
        }
        return started;
    }

    private void insert(Import anImport, InsertRequest request, InsertSlot slot, LunchMoney lunchMoney) {
        try {
            Batch batch = request.batch();
            InsertOutcome outcome = failing.attempt(batch, anImport.counts().sent() > 0, () -> {
                try (slot) {
                    return slot.insert(
                            batch.importId(),
                            request.transactions(),
                            statements.adjusts(batch.importId(), batch.account()),
                            options.appliesRules(anImport, AccountRef.of(batch.account())));
                }
            });
            outcomes.record(request, outcome, lunchMoney);
        } catch (RuntimeException fault) {
            LOG.error("An answer could not be recorded. Its batch will count as unanswered.", Redacted.of(fault));
        }
    }
}
