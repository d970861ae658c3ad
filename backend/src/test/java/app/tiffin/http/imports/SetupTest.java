package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.Service;
import app.tiffin.hosted.Environment;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.storage.DataFolder;
import io.micronaut.json.tree.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTest extends AgainstTheSandbox {
    @Test
    void aChosenFolderIsWatchedAtOnceAndAfterARestart(@TempDir Path folder) throws IOException {
        api.call("PATCH /setup", "{'inbox': '" + folder + "'}").as(JsonNode.class);
        Files.writeString(folder.resolve("march.csv"), MARCH);

        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        api.call("GET /imports").each("imports", "fileName").contains("march.csv"));
        restart(Sandbox.TOKEN);
        assertThat(api.call("GET /setup").body()).contains(folder.getFileName().toString());
    }

    @Test
    void aFolderThatHoldsOtherFilesIsRefused(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("thesis.txt"), "Mine");

        assertThat(api.call("PATCH /setup", "{'inbox': '" + folder + "'}").problem(422))
                .contains("new or empty");
    }

    @Test
    void aVariableWinsOverThePage(@TempDir Path folder) {
        service.close();
        service = Service.start(Environment.on(data, "TIFFIN_INBOX", folder.toString()));
        api = new Api(service);

        assertThat(api.call("GET /setup").body()).contains("\"inboxFromEnvironment\":true");
        assertThat(api.call("PATCH /setup", "{'inbox': ''}").problem(409)).contains("TIFFIN_INBOX");
    }

    @Test
    void anAccountJustMadeInLunchMoneyIsListedAfterARefreshThatIsNotRepeated() {
        api.call("GET /categories");
        budget.addCategory("Kites");

        api.call("POST /budget/refresh");
        assertThat(api.call("GET /categories").each("categories", "name")).contains("Kites");
        int requests = sandbox.requests().size();
        api.call("POST /budget/refresh");
        api.call("GET /categories");
        assertThat(sandbox.requests()).hasSize(requests);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,url,username,password,note\nshop.example,https://shop.example/,jo,hunter2,\nmail.example,https://mail.example/,jo,sw0rdfish,\n",
                "url,username,password,httpRealm,formActionOrigin,guid,timeCreated,timeLastUsed\nhttps://shop.example,jo,hunter2,,https://shop.example,{1},1700000000000,1700000000001\n",
                "Title,Username,Password,Modified,Strength\nShop,jo,hunter2,2025-01-13,3.5\nMail,jo,sw0rdfish,2025-01-14,2.5\n",
                "Title,URL,Username,Password,Notes,OTPAuth\nShop,https://shop.example/,jo,hunter2,,\n"
            })
    void aFileThatIsNoStatementIsNotKept(String passwords) throws IOException {
        assertThat(api.upload(passwords).status()).isEqualTo(ImportStatus.FAILED);

        assertThat(new DataFolder(data).statements()).isEmptyDirectory();
        assertThat(Files.readString(data.resolve("tiffin.mv.db"), StandardCharsets.ISO_8859_1))
                .doesNotContain("hunter2");
    }

    @Test
    void aFileThatACorrectionCouldMakeReadableIsKept() {
        ImportView failed = api.upload(MARCH, "account=Checking", "delimiter=semicolon");

        assertThat(failed.status()).isEqualTo(ImportStatus.FAILED);
        assertThat(api.change(failed, "{'delimiter': 'comma'}").counts().total())
                .isEqualTo(4);
    }

    @Test
    void anAmountEditedByHandTurnsRoundWithTheFile() {
        ImportView preview = api.upload(MARCH, "account=Checking");
        api.edit(preview, 5, "{'amount': '-60.00'}");

        api.change(preview, "{'sign': 'out-is-positive'}");

        assertThat(api.rows(preview).get(3).amount()).isEqualTo("60.00");
    }
}
