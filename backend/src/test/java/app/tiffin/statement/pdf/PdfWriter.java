package app.tiffin.statement.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;

/** Writes a PDF of plain text in one standard font. Places are in points, from the top left. */
public final class PdfWriter {

    private static final int HEIGHT = 842;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String font;
    private final FontMetrics metrics;
    private final List<StringBuilder> pages = new ArrayList<>();

    PdfWriter(String font) {
        this.font = font;
        metrics = Standard14Fonts.getAFM(font);
        newPage();
    }

    /** Prints the text as a typewriter would. A line of {@code ~} begins a new page. */
    public static byte[] typed(String text) {
        return typing(text).bytes();
    }

    /** The typed text, encrypted with a key of this many bits. */
    public static byte[] locked(String text, String password, int bits) throws IOException {
        try (PDDocument document = Loader.loadPDF(typed(text))) {
            StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, new AccessPermission(0));
            policy.setEncryptionKeyLength(bits);
            document.protect(policy);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        }
    }

    static PdfWriter typing(String text) {
        PdfWriter pdf = new PdfWriter("Courier");
        int line = 0;
        for (String content : text.split("\n", -1)) {
            if (content.equals("~")) {
                pdf.newPage();
                line = 0;
            } else {
                pdf.left(30, 40 + 10f * line++, 8, content);
            }
        }
        return pdf;
    }

    void newPage() {
        pages.add(new StringBuilder());
    }

    int pageCount() {
        return pages.size();
    }

    void left(float x, float y, float size, String text) {
        turned(x, y, size, 0, text);
    }

    void right(float x, float y, float size, String text) {
        left(x - width(text, size), y, size, text);
    }

    void turned(float x, float y, float size, int degrees, String text) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        String codes = new String(text.getBytes(WINDOWS), ISO_8859_1).replaceAll("[()\\\\]", "\\\\$0");
        draw(String.format(
                Locale.ROOT,
                "BT /F %.1f Tf %.3f %.3f %.3f %.3f %.2f %.2f Tm (%s) Tj ET",
                size,
                cos,
                sin,
                -sin,
                cos,
                x,
                HEIGHT - y,
                codes));
    }

    /** Adds operators to the page as they are. */
    PdfWriter draw(String operators) {
        pages.get(pages.size() - 1).append(operators).append('\n');
        return this;
    }

    float width(String text, float size) {
        float width = 0;
        for (byte code : text.getBytes(WINDOWS)) {
            width += metrics.getCharacterWidth(WinAnsiEncoding.INSTANCE.getName(code & 0xFF));
        }
        return width * size / 1000;
    }

    byte[] bytes() {
        return bytes("");
    }

    /** The file, with a form {@code /X} that holds these operators. */
    byte[] bytes(String form) {
        String kids = IntStream.range(0, pages.size())
                .mapToObj(page -> (5 + 2 * page) + " 0 R")
                .collect(Collectors.joining(" "));
        List<String> objects = new ArrayList<>(List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Count " + pages.size() + "/Kids[" + kids + "]/MediaBox[0 0 595 842]"
                        + "/Resources<</Font<</F 3 0 R>>/XObject<</X 4 0 R>>>>>>",
                "<</Type/Font/Subtype/Type1/BaseFont/" + font + "/Encoding/WinAnsiEncoding>>",
                stream("/Subtype/Form/BBox[0 0 595 842]", form)));
        for (StringBuilder page : pages) {
            objects.add("<</Type/Page/Parent 2 0 R/Contents " + (objects.size() + 2) + " 0 R>>");
            objects.add(stream("", page.toString()));
        }
        StringBuilder file = new StringBuilder("%PDF-1.4\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int at = 0; at < objects.size(); at++) {
            index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(at + 1).append(" 0 obj\n").append(objects.get(at)).append("\nendobj\n");
        }
        String trailer = "trailer\n<</Size " + (objects.size() + 1) + "/Root 1 0 R>>\nstartxref\n" + file.length();
        return (file.append(index) + trailer + "\n%%EOF\n").getBytes(ISO_8859_1);
    }

    private static String stream(String entries, String content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(content.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<<" + entries + "/Filter/FlateDecode/Length " + packed.size() + ">>\nstream\n"
                + packed.toString(ISO_8859_1) + "\nendstream";
    }
}
