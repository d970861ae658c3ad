package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.formats.SheetFiles.zip;
import static app.tiffin.statement.formats.TextFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import app.tiffin.statement.reader.StatementReader;
import app.tiffin.statement.zip.ArchiveMember;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ZipTest {

    private static final byte[] CSV = utf8("Date,Description,Amount\n2026-03-14,Alder,-4.50\n");
    private static final List<Payment> BIRCH =
            List.of(new Payment(LocalDate.of(2026, 3, 15), "Birch", new BigDecimal("-12.00")));
    private static final byte[] XLSX = FormatWriter.XLSX.write(BIRCH, new Random(1));

    @Test
    void anyMixIsReadAndWhatIsNoStatementIsNamed() {
        byte[] file = zip(Map.of(
                "a.csv",
                CSV,
                "b/",
                new byte[0],
                "b/march.xlsx",
                XLSX,
                "c.dat",
                FormatWriter.OFX.write(BIRCH, new Random(1)),
                "readme.txt",
                utf8("Dear customer"),
                "__MACOSX/._a.csv",
                CSV,
                "b/.DS_Store",
                CSV,
                "Thumbs.db",
                CSV));
        Statement statement = read(file);

        assertThat(rows(statement))
                .containsExactly("2026-03-14 -4.50 Alder", "2026-03-15 -12.00 Birch", "2026-03-15 -12.00 Birch");
        assertThat(statement.rows()).extracting(Row::line).isSorted().doesNotHaveDuplicates();
        assertThat(statement.sections()).hasSize(3);
        assertThat(problems(statement)).singleElement().asString().contains("readme.txt");
        assertThat(StatementReader.unpack(file))
                .extracting(ArchiveMember::name)
                .containsExactly("a.csv", "b/march.xlsx", "c.dat", "readme.txt");
    }

    @Test
    void onlyAnArchiveIsUnpacked() {
        assertThat(StatementReader.unpack(CSV)).isEmpty();
        assertThat(StatementReader.unpack(XLSX)).isEmpty();
        assertThat(StatementReader.unpack(zip(Map.of("a.csv", CSV))).get(0).content())
                .isEqualTo(CSV);
    }

    @Test
    void fiveHundredMembersAreUnpackedAndOneMoreIsRefused() {
        Map<String, byte[]> members =
                IntStream.range(0, 500).boxed().collect(Collectors.toMap(index -> index + ".csv", index -> CSV));

        assertThat(StatementReader.unpack(zip(members))).hasSize(500);
        members.put("more.csv", CSV);
        assertRefused(zip(members), "500 files");
    }

    @Test
    void theSizeThatAnArchiveStatesIsLimitedAndHeldTo() {
        assertRefused(withDirectoryField(24, 200 * 1024 * 1024 + 1), "200 MB");
        assertRefused(withDirectoryField(24, 10), "a.csv", "damaged");
    }

    @Test
    void aPasswordAWrongChecksumAndAnArchiveWithinAreRefused() {
        assertRefused(withDirectoryField(8, 0x0008_0001), "password");
        assertRefused(withDirectoryField(16, 7), "a.csv", "damaged");
        assertRefused(
                zip(Map.of("a.csv", CSV, "inner.xlsx", zip(Map.of("b.csv", CSV)))), "another archive", "inner.xlsx");
        assertRefused(zip(Map.of("a.csv", CSV, "b.gz", new byte[] {0x1F, (byte) 0x8B})), "another archive");
        assertRefused(zip(Map.of(".DS_Store", CSV)), "empty");
    }

    /** An archive of one file, with four bytes of its entry in the directory replaced. */
    private static byte[] withDirectoryField(int offset, int value) {
        byte[] file = zip(Map.of("a.csv", CSV));
        int entry = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + offset, value);
        return file;
    }
}
