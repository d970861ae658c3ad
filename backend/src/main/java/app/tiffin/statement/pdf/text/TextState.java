package app.tiffin.statement.pdf.text;

import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** The part of a PDF's graphics state that places text. */
final class TextState {

    Matrix transform = new Matrix();

    @Nullable
    Typeface typeface;

    float fontSize = 1;
    float letterSpacing;
    float wordSpacing;
    float stretch = 1;
    float leading;
    float rise;

    TextState copy() {
        TextState copy = new TextState();
        copy.transform = transform;
        copy.typeface = typeface;
        copy.fontSize = fontSize;
        copy.letterSpacing = letterSpacing;
        copy.wordSpacing = wordSpacing;
        copy.stretch = stretch;
        copy.leading = leading;
        copy.rise = rise;
        return copy;
    }
}
