package app.tiffin.statement.pdf.text;

import app.tiffin.statement.LockedStatementException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/**
 * Opens a PDF without {@code PDDocument}, whose static initialiser loads AWT. PDFBox unpacks a stream with no limit,
 * so each is measured here before PDFBox gets it.
 */
final class BoundedParser extends PDFParser {

    private static final int MOST_PAGES = 1_000;
    private static final int DEEPEST_PAGE_TREE = 64;
    private static final Set<String> LOSSLESS_FILTERS = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx",
            "RunLengthDecode",
            "RL",
            "Crypt");

    private final PdfAllowance allowance;
    private final Set<COSBase> measured = Collections.newSetFromMap(new IdentityHashMap<>());

    BoundedParser(byte[] file, String password, PdfAllowance allowance) throws IOException {
        super(new RandomAccessReadBuffer(file), password);
        this.allowance = allowance;
    }

    List<COSDictionary> pages() throws IOException {
        parsePDFHeader();
        initialParse();
        COSDictionary tree =
                document.getTrailer().getCOSDictionary(COSName.ROOT).getCOSDictionary(COSName.PAGES);
        if (tree.getInt(COSName.COUNT) > MOST_PAGES) {
            throw PdfRefusals.tooManyPages();
        }
        List<COSDictionary> pages = new ArrayList<>();
        collect(tree, 0, pages);
        if (pages.isEmpty() || pages.size() < tree.getInt(COSName.COUNT)) {
            throw PdfRefusals.damaged();
        }
        return pages;
    }

    private void collect(@Nullable COSBase node, int depth, List<COSDictionary> pages) {
        allowance.requireTime();
        if (!(node instanceof COSDictionary dictionary) || depth > DEEPEST_PAGE_TREE) {
            throw PdfRefusals.damaged();
        }
        COSArray kids = dictionary.getCOSArray(COSName.KIDS);
        if (kids == null) {
            pages.add(dictionary);
        }
        for (int at = 0; kids != null && at < kids.size(); at++) {
            collect(kids.getObject(at), depth + 1, pages);
        }
        if (pages.size() > MOST_PAGES) {
            throw PdfRefusals.tooManyPages();
        }
    }

    /** A file that is encrypted to a certificate needs a key, as others need a password. */
    @Override
    protected void prepareDecryption() throws IOException {
        COSDictionary encryption = document.getEncryptionDictionary();
        if (encryption != null && !"Standard".equals(encryption.getNameAsString(COSName.FILTER))) {
            throw PdfRefusals.certificate();
        }
        try {
            super.prepareDecryption();
        } catch (IllegalArgumentException forbiddenLetters) {
            throw new LockedStatementException();
        }
    }

    /** Cross-reference streams, which have a {@code W}, are read directly and are never encrypted. */
    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (stream.containsKey(COSName.W)) {
            measure(stream);
        }
        return stream;
    }

    @Override
    protected synchronized @Nullable COSBase parseObjectDynamically(COSObjectKey key, boolean uncompressed)
            throws IOException {
        COSBase object = super.parseObjectDynamically(key, uncompressed);
        if (object instanceof COSStream stream) {
            measure(stream);
        }
        return object;
    }

    private void measure(COSStream stream) throws IOException {
        if (!measured.add(stream)) {
            return;
        }
        List<String> filters = filters(stream);
        if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE)) || !LOSSLESS_FILTERS.containsAll(filters)) {
            // A picture holds no text. With no filter, nothing can unpack it.
            stream.removeItem(COSName.FILTER);
            return;
        }
        InputStream packed = stream.createRawInputStream();
        for (int at = 0; at < filters.size(); at++) {
            if (at == 0 && filters.get(0).startsWith("Fl")) {
                requireChecksum(stream.createRawInputStream());
            }
            BoundedBytes unpacked = new BoundedBytes();
            FilterFactory.INSTANCE.getFilter(filters.get(at)).decode(packed, unpacked, stream, at);
            allowance.spendBytes(unpacked.size());
            packed = unpacked.read();
        }
    }

    /**
     * Checked here because PDFBox unpacks a damaged stream with no error, and the balances would not reveal a damaged
     * date.
     */
    private static void requireChecksum(InputStream packed) throws IOException {
        try (InputStream in = new InflaterInputStream(packed)) {
            in.transferTo(new BoundedBytes());
        } catch (EOFException noChecksum) {
            // Some programs leave it out.
        } catch (ZipException garbled) {
            throw PdfRefusals.damaged();
        }
    }

    private static List<String> filters(COSStream stream) {
        if (stream.getFilters() instanceof COSName name) {
            return List.of(name.getName());
        }
        List<String> names = new ArrayList<>();
        if (stream.getFilters() instanceof COSArray array) {
            for (int at = 0; at < array.size(); at++) {
                names.add(array.getName(at, ""));
            }
        }
        return names;
    }

    private static final class BoundedBytes extends ByteArrayOutputStream {

        @Override
        public synchronized void write(int value) {
            requireRoom(1);
            super.write(value);
        }

        @Override
        public synchronized void write(byte[] values, int from, int length) {
            requireRoom(length);
            super.write(values, from, length);
        }

        InputStream read() {
            return new ByteArrayInputStream(buf, 0, count);
        }

        private void requireRoom(int length) {
            if (length > PdfAllowance.STREAM_BYTES - count) {
                throw PdfRefusals.tooLarge();
            }
        }
    }
}
