package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.webhook.StubReceiver;
import io.micronaut.json.tree.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Tiffin tells its user without being asked. */
class NeedsTest extends AgainstTheSandbox {
    private StubReceiver phone;

    @BeforeEach
    void listen() throws IOException {
        phone = new StubReceiver();
        api.call("PATCH /setup", "{'notifyUrl': '" + phone.url() + "'}").as(JsonNode.class);
    }

    @AfterEach
    void hangUp() {
        phone.close();
    }

    @Test
    void aFileThatWaitsIsToldOnceWithALinkAndNoPayee() throws Exception {
        ImportView waiting = api.upload(MARCH, "commit=true");
        assertThat(phone.next().answer(200).body())
                .isEqualTo("march.csv waits for your answer.\n" + service.url() + "/#/imports/" + waiting.id());

        api.uploadNamed("a.txt", "Remember the milk.", "commit=true");
        phone.next();
        restart(Sandbox.TOKEN);
        assertThat(phone.next().answer(200).body()).startsWith("a.txt could not be read.\n");
        api.uploadNamed("notes.txt", "Remember the dentist.", "commit=true");

        assertThat(phone.next().answer(200).body()).startsWith("notes.txt could not be read.\n");
        assertThat(api.call("GET /needs").each("needs", "sentence"))
                .containsExactly(
                        "march.csv waits for your answer.", "a.txt could not be read.", "notes.txt could not be read.");
    }

    @Test
    void aGapIsToldWithItsSum() throws Exception {
        api.upload(
                "Date,Description,Amount,Balance\n2026-01-13,PAYROLL,100.00,100.00\n2026-01-30,ZORBLAT,-10.00,90.00\n",
                "account=Checking",
                "commit=true");
        api.upload(
                "Date,Description,Amount,Balance\n2026-03-13,PAYROLL,100.00,150.00\n2026-03-30,ZORBLAT,-10.00,140.00\n",
                "account=Checking",
                "commit=true");

        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(phone.next().answer(200).body())
                        .containsPattern("Checking has a gap of -?40.00 USD")
                        .doesNotContain("ZORBLAT"));
    }

    @Test
    void aWatchedFolderThatVanishesIsTold(@TempDir Path share) throws Exception {
        Path folder = share.resolve("statements");
        api.call("PATCH /setup", "{'inbox': '" + folder + "'}").as(JsonNode.class);
        Files.writeString(Files.createDirectory(folder.resolve("Visa")).resolve("march.csv"), MARCH);
        assertThat(phone.next().answer(200).body()).startsWith("march.csv in Visa waits");

        Files.move(folder, share.resolve("elsewhere"));

        assertThat(phone.next().answer(200).body()).startsWith("The watched folder");
    }

    @Test
    void aTestThatIsNotTakenSaysSo() throws Exception {
        CompletableFuture<Api.Reply> test = CompletableFuture.supplyAsync(() -> api.call("POST /setup/notify-test"));

        assertThat(phone.next().answer(404).body()).startsWith("This is a test.");
        assertThat(test.join().problem(502)).contains("404");
        assertThat(api.call("GET /setup").body()).doesNotContain("/hook");
    }
}
