package app.tiffin.category.lists;

import app.tiffin.text.Words;

/** The form in which lists are looked up, since banks drop and add spaces and punctuation freely. */
public final class LookupKey {

    private LookupKey() {}

    /** Letters and digits alone, in lower case and without accents. */
    public static String of(String text) {
        char[] folded = new char[text.length()];
        int length = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character > 127) {
                return Words.fold(text).replace(" ", "");
            } else if (character >= 'A' && character <= 'Z') {
                folded[length++] = (char) (character - 'A' + 'a');
            } else if ((character >= 'a' && character <= 'z') || (character >= '0' && character <= '9')) {
                folded[length++] = character;
            }
        }
        return new String(folded, 0, length);
    }
}
