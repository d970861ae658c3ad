package app.tiffin.statement.pdf.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.pdfbox.util.Matrix;

/** Keeps the place where the next letter goes, and puts a string's letters there. */
final class Typesetter {

    /** Letter spacing up to this share of the font's size spreads one word. More makes gaps between words. */
    private static final float WIDEST_SPREAD = 0.3f;

    private final PageWords words;
    private Matrix lineStart = new Matrix();
    private float advanced;

    Typesetter(PageWords words) {
        this.words = words;
    }

    void startAt(Matrix place) {
        lineStart = place;
        advanced = 0;
    }

    void nextLine(float right, float up) {
        startAt(Matrix.getTranslateInstance(right, up).multiply(lineStart));
    }

    void moveBack(float thousandths, Pen pen) {
        advanced -= thousandths / 1000 * pen.fontSize * pen.stretch;
    }

    void show(byte[] string, Pen pen) throws IOException {
        Typeface typeface = pen.typeface;
        if (typeface == null) {
            return;
        }
        Matrix place = lineStart.multiply(pen.transform);
        float sense = Math.signum(pen.fontSize * pen.stretch);
        int turn = PageWords.quarterTurns(place.getScaleX() * sense, place.getShearY() * sense);
        float scale = (float) Math.hypot(place.getScaleX(), place.getShearY());
        float size = Math.abs(pen.fontSize * PageWords.down(turn, place.getShearX(), place.getScaleY()));
        float spread = Math.abs(pen.letterSpacing / pen.fontSize) < WIDEST_SPREAD ? pen.letterSpacing : 0;
        ByteArrayInputStream codes = new ByteArrayInputStream(string);
        while (codes.available() > 0) {
            int before = codes.available();
            Typeface.Glyph glyph = typeface.next(codes);
            float x = advanced * place.getScaleX() + pen.rise * place.getShearX() + place.getTranslateX();
            float y = advanced * place.getShearY() + pen.rise * place.getScaleY() + place.getTranslateY();
            float width = glyph.width() * pen.fontSize;
            words.add(
                    glyph.text(),
                    turn,
                    x,
                    y,
                    Math.abs((width + spread) * pen.stretch) * scale,
                    size * typeface.height());
            boolean space = glyph.code() == ' ' && before - codes.available() == 1;
            advanced += (width + pen.letterSpacing + (space ? pen.wordSpacing : 0)) * pen.stretch;
        }
    }
}
