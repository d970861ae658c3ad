package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import app.tiffin.access.PairingCode;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.QuotaView;
import app.tiffin.imports.view.Summary;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.text.Amounts;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.json.tree.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ImportLifecycleTest extends AgainstTheSandbox {

    @Test
    void aStatementIsPreviewedThenSentOnceAndCanBeUndone() {
        ImportView preview = api.upload(MARCH, "account=girokonto");
        assertThat(preview.status()).isEqualTo(ImportStatus.READY);
        assertThat(api.part(preview, "/summary").as(Summary.class).totals())
                .containsExactly(new Summary.Total("eur", "2100.00", "-71.07"));
        assertThat(arrived()).isEmpty();

        ImportView done = api.control(preview, "commit");
        assertThat(done.counts()).isEqualTo(new Counts(4, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0));
        assertThat(budget.imported())
                .extracting(
                        row -> Amounts.text(row.amount()), SandboxTransaction::payee, SandboxTransaction::originalName)
                .containsExactly(
                        tuple("2100.00", "Acme", "ACME PAYROLL"),
                        tuple("-4.50", "Zorblat", "SQ *ZORBLAT 0423"),
                        tuple("-4.50", "Zorblat", "SQ *ZORBLAT 0423"),
                        tuple("-62.07", "Quuxly", "QUUXLY #112"));
        assertThat(budget.imported()).extracting(SandboxTransaction::currency).containsOnly("eur");

        assertThat(api.upload(MARCH, "account=Girokonto", "commit=true")
                        .counts()
                        .duplicate())
                .isEqualTo(4);

        assertThat(api.control(done, "undo").counts().undone()).isEqualTo(4);
        assertThat(arrived()).isEmpty();
        assertThat(budget.balance("Girokonto")).isZero();
    }

    @Test
    void anUndoneFileImportsAgainThoughLunchMoneyRemembersItsIds() {
        faults.rememberDeletedIds();
        api.control(api.upload(MARCH, "account=Checking", "commit=true"), "undo");

        assertThat(api.upload(MARCH, "account=Checking", "commit=true").counts().sent())
                .isEqualTo(4);
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void progressAndQuotaStreamAndAskingForTheQuotaCostsNothing() {
        ImportView preview = api.upload(MARCH, "account=Checking");
        try (Stream<String> events = api.events(preview)) {
            api.control(preview, "commit");
            assertThat(events.takeWhile(line -> !line.contains("\"status\":\"done\""))
                            .toList())
                    .contains("event: progress", "event: quota");
        }
        int spent = sandbox.requests().size();

        QuotaView quota = api.call("GET /quota").as(QuotaView.class);

        assertThat(quota.limit() - quota.remaining()).isEqualTo(spent);
        assertThat(sandbox.requests()).hasSize(spent);
    }

    @Test
    @Timeout(60)
    void aStreamEndsWhenItsKeyIsRevoked() {
        ImportView preview = api.upload(MARCH, "account=Checking");
        String code = api.call("POST /pairing-codes").as(PairingCode.class).code();
        JsonNode browser =
                api.call("POST /pairings", "{'code': '" + code + "'}").as(JsonNode.class);

        try (Stream<String> events = new Api(service, browser.get("key").getStringValue()).events(preview)) {
            api.call("DELETE /pairings/" + browser.get("id").getStringValue());
            api.control(preview, "commit");

            assertThat(events).noneMatch(line -> line.contains("\"status\":\"done\""));
        }
    }

    @Test
    @Timeout(60)
    void aStreamEndsInGoodOrderWhenTheServiceBeginsToStop() {
        try (Stream<String> events = api.events(api.upload(MARCH, "account=Checking"))) {
            Iterator<String> lines = events.iterator();
            assertThat(lines.next()).isEqualTo("event: progress");

            service.context().publishEvent(new ShutdownEvent(service.context()));

            assertThat(lines).toIterable().last().isEqualTo("");
        }
    }

    @Test
    void aRevokedTokenPausesTheImportAndItResumesAfterwards() {
        ImportView preview = api.upload(MARCH, "account=Checking");
        faults.revokeToken();

        ImportView paused = api.control(preview, "commit");
        assertThat(paused.status()).isEqualTo(ImportStatus.PAUSED);
        assertThat(paused.message()).contains("token");

        faults.restoreToken();
        assertThat(api.control(paused, "resume").counts().sent()).isEqualTo(4);
    }

    @Test
    void aFileUploadedBeforeThereIsATokenGoesOnWhenOneIsGiven() {
        restart("");
        ImportView waiting = api.upload(MARCH, "account=Checking", "commit=true");
        assertThat(waiting.message()).contains("token");

        assertThat(api.call("PUT /connection", "{'token':'a-wrong-one'}").problem(422))
                .contains("token");
        assertThat(api.call("PUT /connection", "{'token':'" + Sandbox.TOKEN + "'}")
                        .body())
                .contains("connected")
                .doesNotContain(Sandbox.TOKEN);

        assertThat(api.atRest(waiting).counts().sent()).isEqualTo(4);
    }

    @Test
    void anOrdinaryStopLetsTheInsertInFlightEnd() throws InterruptedException {
        CountDownLatch inFlight = new CountDownLatch(1);
        faults.on("POST /transactions", (http, lunchMoney) -> {
            inFlight.countDown();
            await().until(() -> !Files.exists(data.resolve("tiffin.run")));
            lunchMoney.doFilter(http);
        });
        ImportView preview = api.upload(MARCH, "account=Synced Checking");
        api.call("POST /imports/" + preview.id() + "/commit");
        inFlight.await();

        restart(Sandbox.TOKEN);
        int requests = sandbox.requests().size();

        assertThat(api.atRest(preview).counts().sent()).isEqualTo(4);
        assertThat(sandbox.requests().subList(requests, sandbox.requests().size()))
                .doesNotContain("POST /transactions");
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void aCutConnectionAndAnErrorPageLoseAndDoubleNothing() {
        faults.on("POST /transactions", Faults.reply(503, "<html>Application error</html>"), Faults.CUT_AFTER);

        ImportView done = api.upload(MARCH, "account=Synced Checking", "commit=true");

        assertThat(done.counts().sent()).isEqualTo(4);
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void aFileThatIsNoStatementFailsByNameAndCanBeDeleted() {
        ImportView failed = api.upload("%PDF-1.7\n", "account=Checking");
        assertThat(failed.status()).isEqualTo(ImportStatus.FAILED);
        assertThat(failed.message()).contains("PDF");
        assertThat(api.call("POST /imports/" + failed.id() + "/commit").problem(409))
                .contains("failed");

        assertThat(api.call("DELETE /imports/" + failed.id()).status()).isEqualTo(204);
        assertThat(api.part(failed, "").problem(404)).contains("no such import");
        assertThat(data.resolve("statements")).isEmptyDirectory();
    }

    @Test
    void anUploadThatIsNotUnderstoodOrCannotBeStoredIsNotAcknowledged() throws IOException {
        byte[] file = MARCH.getBytes(StandardCharsets.UTF_8);
        assertThat(api.post(new byte[0], "account=Checking").problem(422)).contains("empty");
        assertThat(api.post(file, "acount=Checking").problem(422)).contains("acount");
        assertThat(api.post(file, "balance=all").problem(422)).contains("keep, statement, adjust");
        assertThat(api.post(file, "sign=minus").problem(422)).contains("out-is-negative");

        Files.deleteIfExists(data.resolve("statements"));
        Files.createFile(data.resolve("statements"));
        assertThat(api.post(file).problem(507)).contains("disk");
        assertThat(api.call("GET /imports").each("imports", "id")).isEmpty();
    }
}
