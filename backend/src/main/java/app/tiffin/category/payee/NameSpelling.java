package app.tiffin.category.payee;

import app.tiffin.category.lists.ListFile;
import app.tiffin.category.lists.LookupKey;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a name for people: one that is all in one case gets capitals, and any other keeps its own. */
final class NameSpelling {

    private static final Map<String, String> KNOWN = new HashMap<>();

    static {
        for (String spelling : ListFile.entries("payee/spellings.txt")) {
            KNOWN.put(LookupKey.of(spelling), spelling);
        }
    }

    private NameSpelling() {}

    static boolean isKnown(Word word) {
        return KNOWN.containsKey(word.folded());
    }

    static String write(List<Word> name) {
        boolean keepCase = hasBothCases(name);
        StringBuilder written = new StringBuilder();
        for (Word word : name) {
            boolean first = written.isEmpty();
            if (!first) {
                written.append(
                        switch (word.gap()) {
                            case AMPERSAND -> " & ";
                            case DASH -> " - ";
                            default -> " ";
                        });
            }
            written.append(keepCase && !isInBanksCapitals(word) ? word.text() : recased(word, first));
        }
        while ("-:/.(".indexOf(written.charAt(written.length() - 1)) >= 0) {
            written.setLength(written.length() - 1);
        }
        return written.toString();
    }

    /** Too long for initials, so the bank put it in capitals: {@code GOOGLE *YouTube}. */
    private static boolean isInBanksCapitals(Word word) {
        return word.letters() > 5 && word.text().chars().noneMatch(Character::isLowerCase);
    }

    private static boolean hasBothCases(List<Word> name) {
        boolean upper = false;
        boolean lower = false;
        for (Word word : name) {
            for (int at = 0; at < word.text().length(); at++) {
                char letter = word.text().charAt(at);
                upper |= Character.isUpperCase(letter);
                lower |= Character.isLowerCase(letter) && letter != 'ß';
            }
        }
        return upper && lower;
    }

    private static String recased(Word word, boolean first) {
        String known = KNOWN.get(word.folded());
        if (known != null) {
            return known;
        }
        if (!first && WordKind.CONNECTIVE.has(word)) {
            return word.text().toLowerCase(Locale.ROOT);
        }
        return isInitials(word) ? word.text().toUpperCase(Locale.ROOT) : capitalised(word.text());
    }

    private static boolean isInitials(Word word) {
        if (word.letters() > 4) {
            return false;
        }
        for (int at = 0; at < word.folded().length(); at++) {
            char letter = word.folded().charAt(at);
            if (letter > 'z' || "aeiouy".indexOf(letter) >= 0) {
                return word.letters() <= 3 && word.text().indexOf('&') > 0;
            }
        }
        return word.digits() == 0 || word.letters() == 1;
    }

    private static String capitalised(String word) {
        char[] letters = word.toCharArray();
        boolean starts = true;
        for (int at = 0; at < letters.length; at++) {
            char character = letters[at];
            letters[at] = starts ? Character.toUpperCase(character) : Character.toLowerCase(character);
            if (character == '\'' || character == '’') {
                starts = at == 1 && letters.length > 4; // O'Reilly, but Joe's
            } else {
                boolean mc = at == 1 && letters[0] == 'M' && letters[1] == 'c';
                starts = mc
                        || "-&/(+".indexOf(character) >= 0
                        || (character == '.' && (at == 1 || (at > 1 && letters[at - 2] == '.')));
            }
        }
        return new String(letters);
    }
}
