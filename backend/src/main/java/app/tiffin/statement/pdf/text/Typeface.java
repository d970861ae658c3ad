package app.tiffin.statement.pdf.text;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/** Turns a font's codes into letters and their widths. */
final class Typeface {

    static final String UNKNOWN_LETTER = "\uFFFD";

    private static final float USUAL_LETTER_WIDTH = 0.55f;

    static {
        FontMappers.set(new BundledFont());
    }

    /** The width is a share of the font's size. */
    record Glyph(int code, String text, float width) {}

    private final PDFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final float height;

    Typeface(COSDictionary dictionary) throws IOException {
        font = PDFontFactory.createFont(dictionary);
        float width = font instanceof PDType3Font
                ? Math.abs(font.getAverageFontWidth() * font.getFontMatrix().getScaleX())
                : 0;
        height = width > 0 ? width / USUAL_LETTER_WIDTH : 1;
    }

    /** The letters' size as a share of the font's. A font of drawn glyphs may use any scale. */
    float height() {
        return height;
    }

    Glyph next(InputStream codes) throws IOException {
        int code = font.readCode(codes);
        Glyph glyph = glyphs.get(code);
        if (glyph == null) {
            float width = font.isVertical() ? 1 : font.getDisplacement(code).getX();
            glyph = new Glyph(code, text(code), width);
            glyphs.put(code, glyph);
        }
        return glyph;
    }

    private String text(int code) {
        String text = font.toUnicode(code);
        if (text == null || text.isEmpty()) {
            return code == ' ' ? " " : UNKNOWN_LETTER;
        }
        char first = text.charAt(0);
        if (Character.isSpaceChar(first) || Character.isISOControl(first)) {
            return " ";
        }
        boolean ligature = first >= 0xFB00 && first <= 0xFB06;
        boolean radical = first >= 0x2F00 && first <= 0x2FDF;
        // Fonts often map their hyphen, which is also the minus, to the soft one.
        return ligature || radical ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text.replace('\u00AD', '-');
    }
}
