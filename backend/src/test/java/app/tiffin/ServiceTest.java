package app.tiffin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.access.Pairings;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Version;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.SchemaCheck;
import io.micronaut.context.ApplicationContext;
import io.micronaut.flyway.FlywayMigrator;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceTest {

    @TempDir
    Path data;

    @Test
    void aFolderServesOneServiceAtATime() {
        try (Service first = Service.start(Environment.on(data))) {
            assertThatThrownBy(() -> Service.start(Environment.on(data)))
                    .isInstanceOf(UnavailableException.class)
                    .hasMessageContaining(data + " is in use");
            assertThat(RawRequest.to(first.url(), "GET /health").send().status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aTakenPortIsRefusedBeforeTheDatabaseIsOpened() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String port = Integer.toString(taken.getLocalPort());

            assertThatThrownBy(() -> Service.start(Environment.on(data, "TIFFIN_PORT", port)))
                    .isInstanceOf(UnavailableException.class)
                    .hasMessageContainingAll(port, "TIFFIN_PORT");
            assertThat(data.resolve("tiffin.mv.db")).doesNotExist();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "TIFFIN_PORT, http",
        "TIFFIN_API_KEY, short",
        "TIFFIN_ALLOWED_HOSTS, https://tiffin.example/",
        "TIFFIN_WEBHOOK_URL, http://127.0.0.1:1/"
    })
    void aBadSettingStopsTheStartAndIsNamed(String name, String value) {
        assertThatThrownBy(() -> Service.start(Environment.on(data, name, value)))
                .isInstanceOf(InvalidSettingException.class)
                .hasMessageStartingWith(name);
    }

    @Test
    void aDatabaseFromANewerVersionIsRefusedUntouched() throws IOException, SQLException {
        Service.start(Environment.on(data)).close();
        try (Connection newer = DriverManager.getConnection(new DataFolder(data).jdbcUrl(), "sa", "");
                Statement migration = newer.createStatement()) {
            migration.execute("""
                    INSERT INTO "flyway_schema_history"
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'SA', NOW(), 0, TRUE)""");
        }
        byte[] before = Files.readAllBytes(data.resolve("tiffin.mv.db"));

        assertThatThrownBy(() -> Service.start(Environment.on(data)))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("newer version");
        assertThat(data.resolve("tiffin.mv.db")).hasBinaryContent(before);
    }

    @Test
    void migrationsAreSkippedOnlyOnceAllHaveRun() throws IOException, SQLException {
        try (Stream<Path> scripts = Files.list(Path.of("src/main/resources/db/migration"))) {
            assertThat(scripts).as("SchemaCheck.MIGRATIONS").hasSize(SchemaCheck.MIGRATIONS);
        }
        DataFolder folder = new DataFolder(data);
        assertThat(startsFlyway()).isTrue();
        assertThat(startsFlyway()).isFalse();

        try (Connection older = DriverManager.getConnection(folder.jdbcUrl(), "sa", "");
                Statement forget = older.createStatement()) {
            forget.execute("""
                    UPDATE "flyway_schema_history" SET "success" = FALSE WHERE "version" = '1'""");
        }
        assertThat(SchemaCheck.needsMigration(folder)).isTrue();
    }

    private boolean startsFlyway() {
        try (Service service = Service.start(Environment.on(data))) {
            return service.context().containsBean(FlywayMigrator.class);
        }
    }

    @Test
    void aDamagedDatabaseIsRefusedUntouched() throws IOException {
        String damaged = "not a database\n".repeat(1000);
        Files.writeString(data.resolve("tiffin.mv.db"), damaged);

        assertThatThrownBy(() -> Service.start(Environment.on(data)))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("restore a backup");
        assertThat(data.resolve("tiffin.mv.db")).hasContent(damaged);
    }

    @Test
    void theWiringAloneHasADatabaseAndNoServer() {
        try (ApplicationContext context = Wiring.of(Environment.on(data)).start()) {
            assertThat(context.getBean(Pairings.class).all()).isEmpty();
            assertThat(context.getBean(EmbeddedServer.class).isRunning()).isFalse();
        }
    }

    @Test
    void theOpenApiFileNeedsNoKeyAndNamesTheVersionOfTheBuild() throws IOException {
        try (Service service = Service.start(Environment.on(data))) {
            assertThat(RawRequest.to(service.url(), "GET /openapi.yaml").send().body())
                    .contains("title: Tiffin", "version: " + Version.NUMBER, "scheme: bearer", "/api/v1/pairings:");
        }
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("tiffin-parent</artifactId>\\s*<version>" + Version.NUMBER + "<");
    }
}
