package app.tiffin.http.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.hosted.Environment;
import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class AbandonedDownloadsTest extends AgainstTheSandbox {

    /** More than the pool has connections. */
    private static final int DOWNLOADS = 20;

    @Test
    void anAbandonedDownloadGivesItsConnectionBackAndLeavesNoFile() throws Exception {
        String id = api.upload(
                        "Date,Description,Amount\n" + "2026-03-14,ZORBLAT,-4.50\n".repeat(6_000),
                        "account=Checking",
                        "sign=out-is-negative")
                .id();
        HikariDataSource pool = service.context().getBean(DataSource.class).unwrap(HikariDataSource.class);

        for (int download = 0; download < DOWNLOADS; download++) {
            abandon("/imports/" + id + "/report", download % 2 == 0);
            abandon("/backup", download % 2 == 0);
        }

        await().atMost(Duration.ofSeconds(30)).during(Duration.ofSeconds(1)).untilAsserted(() -> {
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
            assertThat(data.resolve("spool")).isEmptyDirectory();
            assertThat(openFiles()).noneMatch(file -> file.startsWith(data.resolve("spool")));
        });
        assertThat(api.call("GET /imports/" + id + "/report").body().lines()).hasSize(6_001);
    }

    /** An archive is unlinked when it is opened, but uses the disk until it is closed. Empty except on Linux. */
    private static List<Path> openFiles() {
        File[] descriptors = requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0]);
        List<Path> files = new ArrayList<>();
        for (File descriptor : descriptors) {
            try {
                files.add(Files.readSymbolicLink(descriptor.toPath()));
            } catch (IOException closedMeanwhile) {
                files.add(descriptor.toPath());
            }
        }
        return files;
    }

    private void abandon(String path, boolean afterFirstByte) throws IOException {
        try (Socket socket = new Socket(service.url().getHost(), service.url().getPort())) {
            String request = "GET /api/v1" + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                    + Environment.KEY + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            if (afterFirstByte) {
                assertThat(socket.getInputStream().read()).isEqualTo('H');
            }
            socket.setSoLinger(true, 0);
        }
    }
}
