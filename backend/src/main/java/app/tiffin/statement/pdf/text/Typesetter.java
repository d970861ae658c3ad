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

    void moveBack(float thousandths, TextState textState) {
        advanced -= thousandths / 1000 * textState.fontSize * textState.stretch;
    }

    void show(byte[] string, TextState textState) throws IOException {
        Typeface typeface = textState.typeface;
        if (typeface == null) {
            return;
        }
        Matrix place = lineStart.multiply(textState.transform);
        float direction = Math.signum(textState.fontSize * textState.stretch);
        int turn = PageWords.quarterTurns(place.getScaleX() * direction, place.getShearY() * direction);
        float scale = (float) Math.hypot(place.getScaleX(), place.getShearY());
        float size = Math.abs(textState.fontSize * PageWords.down(turn, place.getShearX(), place.getScaleY()));
        float spread =
                Math.abs(textState.letterSpacing / textState.fontSize) < WIDEST_SPREAD ? textState.letterSpacing : 0;
        ByteArrayInputStream codes = new ByteArrayInputStream(string);
        while (codes.available() > 0) {
            int before = codes.available();
            Typeface.Glyph glyph = typeface.next(codes);
            float x = advanced * place.getScaleX() + textState.rise * place.getShearX() + place.getTranslateX();
            float y = advanced * place.getShearY() + textState.rise * place.getScaleY() + place.getTranslateY();
            float width = glyph.width() * textState.fontSize;
            words.add(
                    glyph.text(),
                    turn,
                    x,
                    y,
                    Math.abs((width + spread) * textState.stretch) * scale,
                    size * typeface.height());
            boolean space = glyph.code() == ' ' && before - codes.available() == 1;
            advanced += (width + textState.letterSpacing + (space ? textState.wordSpacing : 0)) * textState.stretch;
        }
    }
}
