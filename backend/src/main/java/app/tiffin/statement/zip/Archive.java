package app.tiffin.statement.zip;

import app.tiffin.statement.UnreadableStatementException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/** A ZIP file in memory. Its size is checked before anything is unpacked, and each part against its checksum. */
public final class Archive {

    /** How gzip, RAR, 7z, bzip2, xz and tar files start, each byte read as one character. */
    public static final String OTHER_KINDS =
            "\\x1F\\x8B|Rar!\\x1A|7z\\xBC\\xAF|BZh\\d1AY|\\xFD7zXZ|.{257}ustar[\\x00 ]";

    private static final long MAX_UNPACKED_BYTES = 200L * 1024 * 1024;

    /** Leaves room for the parts of as many uncompressed spreadsheets as an archive may hold. */
    private static final int MAX_DIRECTORY_ENTRIES = 20_000;

    /** Stored, deflated, and deflated as Windows does for large files. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9);

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final Map<String, ZipArchiveEntry> byName = new HashMap<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
        entries = Collections.list(zip.getEntries());
        entries.forEach(entry -> byName.put(key(entry.getName()), entry));
    }

    /** Refuses an archive that is damaged, has a password, or is too large when unpacked. */
    public static Archive open(byte[] file) {
        if (directoryEntries(file) > MAX_DIRECTORY_ENTRIES) {
            throw tooManyMembers();
        }
        Archive archive;
        try {
            archive = new Archive(ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                    .get());
        } catch (IOException | IllegalArgumentException | ArithmeticException failure) {
            throw damaged();
        }
        if (archive.entries.stream()
                .anyMatch(entry -> entry.getGeneralPurposeBit().usesEncryption())) {
            throw new UnreadableStatementException(
                    "The ZIP archive has a password. Unpack it, and use the files inside.");
        }
        requireWithinLimit(archive.unpackedBytes());
        return archive;
    }

    public static boolean isZip(byte[] file) {
        return file.length >= 4
                && file[0] == 'P'
                && file[1] == 'K'
                && (file[2] == 3 || file[2] == 5)
                && file[3] == file[2] + 1;
    }

    /** Whether the parts make up one document of Office, LibreOffice or Numbers. */
    public boolean isDocument() {
        return Stream.of("[Content_Types].xml", "xl/workbook.xml", "META-INF/manifest.xml", "Index/Document.iwa")
                .anyMatch(this::has);
    }

    /** Letter case and a leading slash do not count, since spreadsheets name their own parts loosely. */
    public boolean has(String name) {
        return byName.containsKey(key(name));
    }

    /** A part as UTF-8 text. Damage shows at the latest when its end is read. */
    public Reader text(String name) {
        ZipArchiveEntry entry = byName.get(key(name));
        if (entry == null) {
            throw damaged();
        }
        return new InputStreamReader(stream(entry), StandardCharsets.UTF_8);
    }

    List<ZipArchiveEntry> entries() {
        return entries;
    }

    long unpackedBytes() {
        return entries.stream()
                .mapToLong(entry -> Math.min(entry.getSize(), MAX_UNPACKED_BYTES + 1))
                .sum();
    }

    byte[] firstBytes(ZipArchiveEntry entry, int count) {
        try (InputStream content = stream(entry)) {
            return content.readNBytes(count);
        } catch (IOException failure) {
            throw damaged();
        }
    }

    private InputStream stream(ZipArchiveEntry entry) {
        if (!METHODS.contains(entry.getMethod())) {
            throw new UnreadableStatementException(
                    "The ZIP archive is packed in an unusual way. Unpack it, and use the files inside.");
        }
        try {
            InputStream stated = BoundedInputStream.builder()
                    .setInputStream(zip.getInputStream(entry))
                    .setMaxCount(entry.getSize())
                    .get();
            return ChecksumInputStream.builder()
                    .setInputStream(stated)
                    .setChecksum(new CRC32())
                    .setExpectedChecksumValue(entry.getCrc())
                    .setCountThreshold(-1)
                    .get();
        } catch (IOException | IllegalArgumentException failure) {
            throw damaged();
        }
    }

    /** Counted in the raw bytes, because a directory of a million entries would not fit in memory. */
    private static int directoryEntries(byte[] file) {
        int count = 0;
        for (int at = 0; at + 3 < file.length; at++) {
            count += file[at] == 'P' && file[at + 1] == 'K' && file[at + 2] == 1 && file[at + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    private static String key(String name) {
        return name.replace('\\', '/').substring(name.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    static void requireWithinLimit(long unpackedBytes) {
        if (unpackedBytes > MAX_UNPACKED_BYTES) {
            throw new UnreadableStatementException(
                    "The file is larger than 200 MB when unpacked. Export a shorter period.");
        }
    }

    static UnreadableStatementException tooManyMembers() {
        return new UnreadableStatementException("The ZIP archive has more than 500 files. Pack fewer at a time.");
    }

    private static UnreadableStatementException damaged() {
        return new UnreadableStatementException(
                "The file is a ZIP archive or a spreadsheet that is damaged or cut off. Download it again.");
    }
}
