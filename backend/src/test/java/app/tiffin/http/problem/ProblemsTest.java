package app.tiffin.http.problem;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.hosted.SharedService;
import app.tiffin.storage.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest extends SharedService {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GET /api/v1/nothing             | application/json    | ''                | 404 | Check the path
        PUT /api/v1/pairings            | application/json    | {}                | 405 | POST
        POST /api/v1/pairings           | text/plain          | private           | 415 | Content-Type
        POST /api/v1/pairings           | application/json    | ''                | 400 | JSON body
        POST /api/v1/pairings           | application/json    | {private          | 400 | well formed
        POST /api/v1/pairings           | application/json    | {"code":{"a":1}}  | 400 | fields
        POST /api/v1/pairings           | application/json    | {}                | 400 | "code"
        GET /api/v1/imports?limit=many  | application/json    | ''                | 400 | "limit"
        POST /api/v1/imports            | application/json    | {}                | 415 | multipart
        """)
    void aMistakeIsAProblemDocumentThatSaysWhatToDo(
            String request, String contentType, String body, int status, String advice) {
        RawReply reply = owner(request).header("Accept", "text/html, */*").send(contentType, body);

        assertIsProblem(reply, status);
        assertThat(reply.text("detail")).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        multipart/form-data                 | private
        multipart/form-data; boundary=edge  | private
        multipart/form-data; boundary=edge  | --edge~Content-Disposition: form-data; name="file"; filename="a.csv"~~private
        """)
    void aBrokenFormIsTheSendersMistake(String contentType, String lines) {
        RawReply reply = owner("POST /api/v1/imports").send(contentType, lines.replace("~", "\r\n"));

        assertThat(reply.status()).isIn(400, 422);
        assertIsProblem(reply, reply.status());
    }

    @Test
    void aFaultOfOursGivesNothingAway() throws IOException {
        // A backup cannot be made without the spool. The error that this logs is expected.
        Path spool = data.resolve("spool");
        Files.delete(spool);
        try {
            assertIsProblem(owner("GET /api/v1/backup").send(), 500);
        } finally {
            Files.createDirectory(spool);
        }
    }

    @Test
    void aFailureOfTheDatabaseSaysWhereToLook() throws SQLException {
        try (Connection connection = DriverManager.getConnection(new DataFolder(data).jdbcUrl(), "sa", "");
                Statement sql = connection.createStatement()) {
            sql.execute("ALTER TABLE pairing RENAME TO private");
            RawReply reply = owner("GET /api/v1/pairings").send();
            sql.execute("ALTER TABLE private RENAME TO pairing");

            assertIsProblem(reply, 500);
            assertThat(reply.text("detail")).contains("database", "disk");
        }
    }

    private void assertIsProblem(RawReply reply, int status) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(reply.headers()).containsEntry("Content-Type", "application/problem+json");
        assertThat(reply.body())
                .contains("\"type\":\"about:blank\"", "\"status\":" + status)
                .doesNotContain("private", "Exception", "app.tiffin", "java.", data.toString());
    }
}
