package app.tiffin.text;

import java.text.Normalizer;
import java.util.List;

/** Text reduced to what a reader would call the same words. */
public final class Words {

    private Words() {}

    /** Lower case without accents, with one space for each run of anything but letters and digits. */
    public static String fold(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(decomposed.length());
        for (int at = 0; at < decomposed.length(); at++) {
            char letter = decomposed.charAt(at);
            if (Character.isLetterOrDigit(letter)) {
                folded.append(Character.toLowerCase(letter));
            } else if (separatesWords(letter) && !folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ') {
                folded.append(' ');
            }
        }
        return folded.toString().stripTrailing();
    }

    /** The folded words of a text, in order. */
    public static List<String> of(String text) {
        String folded = fold(text);
        return folded.isEmpty() ? List.of() : List.of(folded.split(" ", -1));
    }

    /** An accent or an apostrophe is inside a word: {@code McDonald's} is {@code mcdonalds}. */
    private static boolean separatesWords(char character) {
        return Character.getType(character) != Character.NON_SPACING_MARK && character != '\'' && character != '’';
    }
}
