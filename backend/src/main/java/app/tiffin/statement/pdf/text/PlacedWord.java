package app.tiffin.statement.pdf.text;

/**
 * Letters with no gap between them. Lengths are in points.
 *
 * @param baseline grows down the page
 * @param size of the font
 */
public record PlacedWord(String text, float left, float right, float baseline, float size) {

    public float letterWidth() {
        return (right - left) / text.length();
    }
}
