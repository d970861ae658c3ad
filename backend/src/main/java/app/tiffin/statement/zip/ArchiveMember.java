package app.tiffin.statement.zip;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.value.Cells;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** A file in a ZIP archive. It is unpacked anew each time it is asked for, so that only one need be in memory. */
public final class ArchiveMember {

    private static final int MOST_MEMBERS = 500;
    private static final int SIGNATURE_BYTES = 512;
    private static final int LONGEST_NAME = 200;

    /** What file managers add: hidden files and folders, and the lock files of Office. */
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(?:^|/)(?:__MACOSX/|\\.[^./]|~\\$|thumbs\\.db$|desktop\\.ini$)");

    private static final Pattern OTHER_ARCHIVE = Pattern.compile(Archive.OTHER_KINDS, Pattern.DOTALL);

    private final Archive archive;
    private final ZipArchiveEntry entry;

    private ArchiveMember(Archive archive, ZipArchiveEntry entry) {
        this.archive = archive;
        this.entry = entry;
    }

    /**
     * The archive's files in their order, less the system's own.
     *
     * @throws UnreadableStatementException if there are none or too many, or one is an archive itself
     */
    public static List<ArchiveMember> allOf(Archive archive) {
        List<ArchiveMember> members = archive.entries().stream()
                .filter(entry -> !entry.isDirectory()
                        && !SYSTEM_FILE.matcher(entry.getName()).find())
                .map(entry -> new ArchiveMember(archive, entry))
                .toList();
        if (members.isEmpty()) {
            throw new UnreadableStatementException("The ZIP archive is empty. Download the transactions again.");
        }
        if (members.size() > MOST_MEMBERS) {
            throw Archive.tooManyMembers();
        }
        long unpacked = archive.unpackedBytes();
        for (ArchiveMember member : members) {
            unpacked += member.bytesUnpackedAsDocument();
            Archive.requireWithinLimit(unpacked);
        }
        return members;
    }

    /** Its path in the archive, as text to show. It is never to be used as a path. */
    public String name() {
        return Cells.shortened(Cells.tidy(entry.getName()), LONGEST_NAME);
    }

    /** Refuses a member that is damaged, or larger than a file may be. */
    public byte[] content() {
        if (entry.getSize() > FileLimits.BYTES) {
            throw FileLimits.tooLarge();
        }
        return archive.firstBytes(entry, FileLimits.BYTES + 1);
    }

    /** A spreadsheet is a ZIP file too, and its parts count towards the limit. */
    private long bytesUnpackedAsDocument() {
        byte[] start;
        Archive inner;
        try {
            start = archive.firstBytes(entry, SIGNATURE_BYTES);
            inner = Archive.isZip(start) ? Archive.open(content()) : null;
        } catch (UnreadableStatementException toldWhenItIsRead) {
            return 0;
        }
        boolean isArchive = inner == null
                ? OTHER_ARCHIVE
                        .matcher(new String(start, StandardCharsets.ISO_8859_1))
                        .lookingAt()
                : !inner.isDocument();
        if (isArchive) {
            throw new UnreadableStatementException("The ZIP archive holds another archive, " + Cells.quoted(name())
                    + ". Unpack it, and use the files inside.");
        }
        return inner == null ? 0 : inner.unpackedBytes();
    }
}
