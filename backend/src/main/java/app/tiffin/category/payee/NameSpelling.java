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

    static boolean isKnown(Word token) {
        return KNOWN.containsKey(token.folded());
    }

    static String write(List<Word> name) {
        boolean keepCase = hasBothCases(name);
        StringBuilder written = new StringBuilder();
        for (Word token : name) {
            boolean first = written.isEmpty();
            if (!first) {
                written.append(
                        switch (token.gap()) {
                            case AMPERSAND -> " & ";
                            case DASH -> " - ";
                            default -> " ";
                        });
            }
            written.append(keepCase && !isShouted(token) ? token.text() : recased(token, first));
        }
        while ("-:/.(".indexOf(written.charAt(written.length() - 1)) >= 0) {
            written.setLength(written.length() - 1);
        }
        return written.toString();
    }

    /** Too long for initials, so the bank put it in capitals: {@code GOOGLE *YouTube}. */
    private static boolean isShouted(Word token) {
        return token.letters() > 5 && token.text().chars().noneMatch(Character::isLowerCase);
    }

    private static boolean hasBothCases(List<Word> name) {
        boolean upper = false;
        boolean lower = false;
        for (Word token : name) {
            for (int at = 0; at < token.text().length(); at++) {
                char letter = token.text().charAt(at);
                upper |= Character.isUpperCase(letter);
                lower |= Character.isLowerCase(letter) && letter != 'ß';
            }
        }
        return upper && lower;
    }

    private static String recased(Word token, boolean first) {
        String known = KNOWN.get(token.folded());
        if (known != null) {
            return known;
        }
        if (!first && WordKind.CONNECTIVE.has(token)) {
            return token.text().toLowerCase(Locale.ROOT);
        }
        return isInitials(token) ? token.text().toUpperCase(Locale.ROOT) : capitalised(token.text());
    }

    private static boolean isInitials(Word token) {
        if (token.letters() > 4) {
            return false;
        }
        for (int at = 0; at < token.folded().length(); at++) {
            char letter = token.folded().charAt(at);
            if (letter > 'z' || "aeiouy".indexOf(letter) >= 0) {
                return token.letters() <= 3 && token.text().indexOf('&') > 0;
            }
        }
        return token.digits() == 0 || token.letters() == 1;
    }

    private static String capitalised(String word) {
        char[] letters = word.toCharArray();
        boolean starts = true;
        for (int at = 0; at < letters.length; at++) {
            char sign = letters[at];
            letters[at] = starts ? Character.toUpperCase(sign) : Character.toLowerCase(sign);
            if (sign == '\'' || sign == '’') {
                starts = at == 1 && letters.length > 4; // O'Reilly, but Joe's
            } else {
                boolean mc = at == 1 && letters[0] == 'M' && letters[1] == 'c';
                starts = mc
                        || "-&/(+".indexOf(sign) >= 0
                        || (sign == '.' && (at == 1 || (at > 1 && letters[at - 2] == '.')));
            }
        }
        return new String(letters);
    }
}
