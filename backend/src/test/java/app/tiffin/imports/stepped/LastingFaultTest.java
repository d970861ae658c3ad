package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.work.Step;
import app.tiffin.lunchmoney.ServerError;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastingFaultTest extends Stepped {

    @ParameterizedTest
    @CsvSource({"manual, 500, 1", "synced, 500, 1", "manual, 1, 1", "synced, 1, 1", "manual, 40, 3", "synced, 40, 3"})
    void rowsThatAlwaysDrawAServerErrorFailWithinTwoMinutesAndCanBeSentAgain(String account, int rows, int unlucky) {
        budget.quirks.drawsServerError = row -> row.amount().negate().intValue() <= unlucky;
        UUID id = queued(manyLines(rows), SteppedBudget.ofKind(account));

        workFor(Duration.ofMinutes(2));

        assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.DONE);
        assertThat(budget.held()).hasSize(rows - unlucky);
        assertThat(tiffin.rows(id))
                .filteredOn(row -> row.status() == RowStatus.FAILED)
                .hasSize(unlucky)
                .allMatch(row -> row.message().contains("500: Undefined binding"));

        sendFailedRowsAgain(id);
        workFor(Duration.ofMinutes(2));
        assertThat(tiffin.view(id).counts().failed()).isEqualTo(unlucky);

        budget.quirks.drawsServerError = row -> false;
        sendFailedRowsAgain(id);
        tiffin.finish();
        assertThat(budget.lines()).containsExactlyInAnyOrderElementsOf(manyLines(rows));
    }

    @ParameterizedTest
    @CsvSource({"manual, 1, true", "synced, 1, true", "manual, 3, true", "manual, 3, false", "synced, 3, false"})
    void anOutageFailsNoRowEvenIfOnlyInsertsAreHit(String account, int rows, boolean readsFailToo) {
        UUID id = queued(manyLines(rows), SteppedBudget.ofKind(account));
        tiffin.send();
        budget.quirks.drawsServerError = row -> true;
        world.readsFail = readsFailToo;

        workFor(Duration.ofMinutes(5));
        budget.quirks.drawsServerError = row -> false;
        world.readsFail = false;
        tiffin.finish();

        assertThat(tiffin.view(id).counts().sent()).isEqualTo(rows);
        assertThat(budget.held()).hasSize(rows);
    }

    @Test
    void twoSuchRowsFailAfterARestartThoughNoOtherIsLeftToSend() {
        budget.quirks.drawsServerError = row -> row.amount().negate().intValue() <= 2;
        UUID id = queued(manyLines(6), SteppedBudget.MANUAL);
        workFor(Duration.ofSeconds(10));
        assertThat(budget.held()).hasSize(4);

        reopen();
        workFor(Duration.ofMinutes(2));

        assertThat(tiffin.view(id).counts().failed()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"true, never one with this row", "false, HTTP 50"})
    void aRowFailsWhateverErrorsItDraws(boolean cut, String reason) {
        AtomicInteger errors = new AtomicInteger();
        budget.quirks.serverErrors = () -> cut ? null : new ServerError(502 + errors.incrementAndGet() % 2, null);
        budget.quirks.drawsServerError = row -> row.amount().intValue() == -1;
        UUID id = queued(manyLines(6), SteppedBudget.MANUAL);

        workFor(Duration.ofMinutes(2));

        assertThat(budget.held()).hasSize(5);
        assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.DONE);
        assertThat(tiffin.rows(id).get(0).message()).contains(reason);
    }

    @Test
    void anOutageFailsNoRowThoughOneInsertSucceedsAsItBegins() {
        budget.quirks.serverErrors = () -> new ServerError(503, null);
        budget.quirks.drawsServerError = row -> world.inserts != 2;
        UUID id = queued(manyLines(6), SteppedBudget.MANUAL);

        workFor(Duration.ofMinutes(5));
        assertThat(budget.held()).hasSize(3);
        budget.quirks.drawsServerError = row -> false;
        tiffin.finish();

        assertThat(tiffin.view(id).counts().sent()).isEqualTo(6);
    }

    private void sendFailedRowsAgain(UUID id) {
        tiffin.get(RowEditor.class).decideAll(id, RowStatus.FAILED, true);
        controls.commit(id);
    }

    private void workFor(Duration time) {
        for (long second = 0; second < time.toSeconds() && tiffin.work() != Step.IDLE; second += 2) {
            world.advance(Duration.ofSeconds(2));
        }
    }
}
