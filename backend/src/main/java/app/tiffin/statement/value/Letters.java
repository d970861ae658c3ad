package app.tiffin.statement.value;

import java.text.Normalizer;
import java.util.List;

/** Text reduced to its letters, so that case, accents, digits, spacing and punctuation make no difference. */
public final class Letters {

    private Letters() {}

    /** All the letters as one word: {@code Value Date} and {@code value_date} are {@code valuedate}. */
    public static String key(String text) {
        return letters(text, false);
    }

    static List<String> words(String text) {
        String spaced = letters(text, true).strip();
        return spaced.isEmpty() ? List.of() : List.of(spaced.split(" ", -1));
    }

    /** Whether the letter is of a script that runs words together: Chinese, Japanese, Korean or Thai. */
    static boolean isUnspaced(char letter) {
        return (letter >= 0x2E80 && letter <= 0xD7AF) || (letter >= 0x0E00 && letter <= 0x0E7F);
    }

    private static String letters(String text, boolean spaced) {
        char[] letters = (Cells.isAscii(text) ? text : withoutAccents(text)).toCharArray();
        int length = 0;
        for (char character : letters) {
            char letter = character >= 'A' && character <= 'Z' ? (char) (character - 'A' + 'a') : character;
            if (letter <= 'z' ? letter >= 'a' : Character.isLetter(letter)) {
                letters[length++] = letter;
            } else if (spaced && length > 0 && letters[length - 1] != ' ') {
                letters[length++] = ' ';
            }
        }
        return new String(letters, 0, length);
    }

    private static String withoutAccents(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (int at = 0; at < decomposed.length(); at++) {
            char letter = Character.toLowerCase(decomposed.charAt(at));
            switch (letter) {
                case 'ß' -> plain.append("ss");
                case 'æ' -> plain.append("ae");
                case 'ø' -> plain.append('o');
                case 'ł' -> plain.append('l');
                case 'đ', 'ð' -> plain.append('d');
                case 'ı' -> plain.append('i');
                case 'ς' -> plain.append('σ');
                default -> {
                    if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                        plain.append(letter);
                    }
                }
            }
        }
        // Decomposing also took Korean syllables apart.
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
}
