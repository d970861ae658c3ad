package app.tiffin.statement.xls;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small file system that holds an XLS workbook. Each stream is a chain of sectors, which a table links. */
final class CompoundFile {

    private static final int HEADER_SIZE = 512;
    private static final int SECTOR_SHIFT_AT = 30;
    private static final int TABLE_SECTOR_COUNT_AT = 44;
    private static final int DIRECTORY_AT = 48;
    private static final int SMALL_TABLE_AT = 60;
    private static final int MORE_TABLE_SECTORS_AT = 68;
    private static final int TABLE_SECTORS_AT = 76;

    private static final int ENTRY_SIZE = 128;
    private static final int NAME_SIZE = 64;
    private static final int ENTRY_START_AT = 116;
    private static final int ENTRY_LENGTH_AT = 120;

    /** Shorter streams lie in small sectors, within the stream of the directory's first entry. */
    private static final int SMALL_STREAM_LIMIT = 4096;

    private static final int SMALL_SECTOR_SIZE = 64;

    private final ByteBuffer header;
    private final ByteBuffer sectors;
    private final int sectorSize;
    private final ByteBuffer table;
    private final ByteBuffer directory;

    /** Here and in {@link #stream}, damage shows as an index that is out of bounds. */
    CompoundFile(byte[] file) {
        header = littleEndian(file);
        sectorSize = header.getShort(SECTOR_SHIFT_AT) == 12 ? 4096 : HEADER_SIZE;
        sectors = header.slice(sectorSize, file.length - sectorSize).order(ByteOrder.LITTLE_ENDIAN);
        table = readTable();
        directory = chain(header.getInt(DIRECTORY_AT));
    }

    /** The first stream with this name, if any. */
    @Nullable
    ByteBuffer stream(String name) {
        for (int entry = 0; entry + ENTRY_SIZE <= directory.limit(); entry += ENTRY_SIZE) {
            String padded = StandardCharsets.UTF_16LE
                    .decode(directory.slice(entry, NAME_SIZE))
                    .toString();
            if (padded.regionMatches(true, 0, name + "\0", 0, name.length() + 1)) {
                int start = directory.getInt(entry + ENTRY_START_AT);
                int length = directory.getInt(entry + ENTRY_LENGTH_AT);
                ByteBuffer content = length < SMALL_STREAM_LIMIT ? smallChain(start) : chain(start);
                return content.slice(0, Math.min(length, content.limit())).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return null;
    }

    /** The header lists the table's first sectors. Each further list ends with the place of the next. */
    private ByteBuffer readTable() {
        int count = Objects.checkIndex(header.getInt(TABLE_SECTOR_COUNT_AT), sectors.limit() / sectorSize + 1);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        ByteBuffer list = header;
        int at = TABLE_SECTORS_AT;
        int end = HEADER_SIZE;
        int nextList = header.getInt(MORE_TABLE_SECTORS_AT);
        for (int read = 0; read < count; read++, at += Integer.BYTES) {
            if (at == end) {
                list = sectors;
                at = nextList * sectorSize;
                end = at + sectorSize - Integer.BYTES;
                nextList = sectors.getInt(end);
            }
            copy(sectors, list.getInt(at), sectorSize, content);
        }
        return littleEndian(content.toByteArray());
    }

    private ByteBuffer chain(int start) {
        return chain(start, table, sectors, sectorSize);
    }

    private ByteBuffer smallChain(int start) {
        ByteBuffer smallSectors = chain(directory.getInt(ENTRY_START_AT));
        return chain(start, chain(header.getInt(SMALL_TABLE_AT)), smallSectors, SMALL_SECTOR_SIZE);
    }

    private static ByteBuffer chain(int start, ByteBuffer links, ByteBuffer from, int size) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (int sector = start; sector >= 0; sector = links.getInt(sector * Integer.BYTES)) {
            // Only a chain that runs in a circle grows longer than all sectors together.
            Objects.checkIndex(content.size(), from.limit());
            copy(from, sector, size, content);
        }
        return littleEndian(content.toByteArray());
    }

    /** Some writers do not fill up the last sector. */
    private static void copy(ByteBuffer from, int sector, int size, ByteArrayOutputStream to) {
        int start = (int) Objects.checkIndex((long) sector * size, from.limit());
        to.write(from.array(), from.arrayOffset() + start, Math.min(size, from.limit() - start));
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
