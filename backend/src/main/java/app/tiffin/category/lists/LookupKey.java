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
            char sign = text.charAt(at);
            if (sign > 127) {
                return Words.fold(text).replace(" ", "");
            } else if (sign >= 'A' && sign <= 'Z') {
                folded[length++] = (char) (sign - 'A' + 'a');
            } else if ((sign >= 'a' && sign <= 'z') || (sign >= '0' && sign <= '9')) {
                folded[length++] = sign;
            }
        }
        return new String(folded, 0, length);
    }
}
