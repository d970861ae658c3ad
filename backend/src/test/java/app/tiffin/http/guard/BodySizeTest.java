package app.tiffin.http.guard;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.hosted.RawRequest;
import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.hosted.SharedService;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BodySizeTest extends SharedService {

    private static final int MEGABYTE = 1 << 20;

    private static final String HEAD =
            "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"big.csv\"\r\n\r\n";

    private static final String TAIL = "\r\n--edge--\r\n";

    /** A PDF with no objects is refused at once, so reading it costs the test nothing. */
    private static final String PDF_MEGABYTE = "%PDF-1.7 and so\n".repeat(MEGABYTE / 16);

    @AfterEach
    void nothingStaysInTheSpool() {
        await().until(() -> spooled().length == 0);
    }

    @Test
    void anOversizeLengthIsRefusedBeforeTheBodyComes() {
        RawReply reply = upload().header("Content-Length", Integer.toString(51 * MEGABYTE))
                .send();

        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text("detail")).contains("50 MB");
    }

    @Test
    void aChunkedUploadIsRefusedOnceItPassesTheLimitThoughItNeverEnds() {
        RawReply reply = upload().header("Transfer-Encoding", "chunked").send(out -> {
            chunk(out, HEAD);
            for (int megabyte = 0; megabyte < 51; megabyte++) {
                chunk(out, PDF_MEGABYTE);
            }
        });

        assertThat(reply.status()).isEqualTo(413);
    }

    @Test
    void aFileOfFiftyMegabytesPassesAndWaitsOnTheDisk() {
        int length = HEAD.length() + 50 * MEGABYTE + TAIL.length();

        RawReply reply = upload().header("Content-Length", Integer.toString(length))
                .send(out -> {
                    out.write((HEAD + PDF_MEGABYTE).getBytes(US_ASCII));
                    await().until(() -> spooled().length == 1);
                    for (int megabyte = 1; megabyte < 50; megabyte++) {
                        out.write(PDF_MEGABYTE.getBytes(US_ASCII));
                    }
                    out.write(TAIL.getBytes(US_ASCII));
                });

        assertThat(reply.status()).isEqualTo(202);
    }

    @Test
    void anyOtherBodyHasASmallLimit() {
        RawRequest announced = stranger("POST /api/v1/pairings")
                .header("Content-Type", "application/json")
                .header("Content-Length", Integer.toString(3 * MEGABYTE));
        RawRequest chunked = stranger("POST /api/v1/pairings")
                .header("Content-Type", "application/json")
                .header("Transfer-Encoding", "chunked");

        assertThat(announced.send().status()).isEqualTo(413);
        assertThat(chunked.send(out -> chunk(out, " ".repeat(3 * MEGABYTE))).status())
                .isEqualTo(413);
    }

    private RawRequest upload() {
        return owner("POST /api/v1/imports").header("Content-Type", "multipart/form-data; boundary=edge");
    }

    private File[] spooled() {
        return data.resolve("spool").toFile().listFiles();
    }

    private static void chunk(OutputStream out, String text) throws IOException {
        out.write((Integer.toHexString(text.length()) + "\r\n" + text + "\r\n").getBytes(US_ASCII));
    }
}
