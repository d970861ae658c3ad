package app.tiffin.http.imports;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.Originals;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileLinesTest extends AgainstTheSandbox {

    @Test
    void aCsvRowShowsItsLineAsTheBankWroteIt() {
        List<String> written = List.of(
                "2026-03-13,\"CAFÉ  \"\"ZOË\"\"\nSECOND LINE\",-4.50",
                "2026-03-14,5\" PIPE,-9.00",
                "2026-03-15,PAYROLL,900.00");
        byte[] file = ("Date,Description,Amount\r\n" + String.join("\r\n", written)).getBytes(StandardCharsets.UTF_16);
        ImportView csv = api.atRest(api.post(file, "account=Checking").as(ImportView.class));

        assertThat(api.rows(csv))
                .extracting(row -> api.part(csv, "/file/" + row.line())
                        .as(Originals.OriginalLine.class)
                        .text())
                .isEqualTo(written);
        assertThat(api.part(csv, "/file/6").status()).isEqualTo(404);
        assertThat(api.part(csv, "/file/0").status()).isEqualTo(422);
    }

    @Test
    void aSkippedLineBecomesARowWhenTheUserSaysSo() {
        ImportView march = api.upload(MARCH + "2026-03-18,Closing balance,-20.00\n", "account=Checking");
        assertThat(march.counts().total()).isEqualTo(4);

        ImportView changed = api.change(march, "{\"asRows\": \"6\"}");
        api.control(changed, "commit");

        assertThat(requireNonNull(changed.layout()).answers()).containsEntry("asRows", "6");
        assertThat(arrived()).hasSize(5).anyMatch(row -> row.endsWith("2026-03-18 -20.00"));
    }
}
