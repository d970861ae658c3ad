package app.tiffin.category.payee;

import app.tiffin.category.lists.LookupKey;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One word of a bank's text.
 *
 * @param folded its letters and digits in lower case, never empty
 * @param gap what stands between it and the word before
 */
record Word(String text, String folded, int digits, Separation gap) {

    /** What separates two words, the weakest separation first. */
    enum Separation {
        SPACE,
        AMPERSAND,
        DASH,
        /** Padding or a separator: the end of one of the bank's fields. */
        FIELD,
        SLASH,
        HASH,
        STAR
    }

    /** A merchant's name is near the start, so a longer text is not worth reading on. */
    private static final int MOST_WORDS = 40;

    private static final int MOST_CHARACTERS = 500;

    private static final Pattern PURPOSE_LABEL = Pattern.compile("(?i) des:");
    private static final Pattern FIELD_LABELS = Pattern.compile("(?i) (?:des|id):| indn:.*");

    static List<Word> split(String whole) {
        String stripped = withoutFieldLabels(whole).strip();
        String text = stripped.substring(0, Math.min(stripped.length(), MOST_CHARACTERS));
        List<Word> words = new ArrayList<>();
        Separation gap = Separation.SPACE;
        int start = 0;
        for (int at = 0; at <= text.length() && words.size() < MOST_WORDS; at++) {
            char character = at < text.length() ? text.charAt(at) : ' ';
            if (!endsWord(character, text, start, at)) {
                continue;
            }
            String word = text.substring(start, at);
            String folded = LookupKey.of(word);
            if (folded.isEmpty()) {
                gap = stronger(gap, gapOf(word, character));
            } else {
                String shown = word.indexOf('*') < 0 ? word : word.replace("*", "");
                words.add(new Word(shown, folded, digitsIn(folded), gap));
                gap = Separation.SPACE;
            }
            gap = stronger(gap, gapOf(character));
            start = at + 1;
        }
        return words;
    }

    /** An American bank transfer labels its purpose and its reference, and ends in the name of the account's own holder. */
    private static String withoutFieldLabels(String text) {
        return text.indexOf(':') >= 0 && PURPOSE_LABEL.matcher(text).find()
                ? FIELD_LABELS.matcher(text).replaceAll("  ")
                : text;
    }

    static Word last(List<Word> words) {
        return words.get(words.size() - 1);
    }

    /** Their letters and digits, run together. */
    static String joined(List<Word> words) {
        StringBuilder letters = new StringBuilder();
        for (Word word : words) {
            letters.append(word.folded);
        }
        return letters.toString();
    }

    static Word of(String word, Separation gap) {
        String folded = LookupKey.of(word);
        return new Word(word, folded, digitsIn(folded), gap);
    }

    int letters() {
        return folded.length() - digits;
    }

    private static boolean endsWord(char character, String text, int start, int at) {
        return switch (character) {
            case '#', ']', ',', ';', '|', '_', '\\', '"', '\u00a0' -> true;
            case '*' -> !joinsInitials(text, start, at);
            case '/', ':' -> separatesWords(text, start, at);
            case '-' ->
                at - start > 2 && WordKind.BANKING.has(LookupKey.of(text.substring(start, at))); // POS-HARBOUR CAFE
            default -> character <= ' ';
        };
    }

    /** {@code M*A*C} and {@code E*TRADE} are one word, since no processor has a code of one letter. */
    private static boolean joinsInitials(String text, int start, int star) {
        return star > start
                && Character.isLetter(text.charAt(star - 1))
                && (star - start == 1 || text.charAt(star - 2) == '*')
                && star + 1 < text.length()
                && Character.isLetter(text.charAt(star + 1));
    }

    /** {@code CVS/PHARMACY} is two words, but a date, a time and {@code A/S} are one. */
    private static boolean separatesWords(String text, int start, int mark) {
        boolean afterDigit = mark > start && Character.isDigit(text.charAt(mark - 1));
        boolean beforeDigit = mark + 1 < text.length() && Character.isDigit(text.charAt(mark + 1));
        return afterDigit ? !beforeDigit : mark - start != 1;
    }

    private static Separation gapOf(char separator) {
        return switch (separator) {
            case '*' -> Separation.STAR;
            case '#' -> Separation.HASH;
            case '/' -> Separation.SLASH;
            case ';', '|', '\\', '\t', '\n' -> Separation.FIELD;
            default -> Separation.SPACE;
        };
    }

    private static Separation gapOf(String punctuation, char next) {
        return switch (punctuation) {
            case "&", "+" -> Separation.AMPERSAND;
            case "-", "–" -> Separation.DASH;
            case "" -> next == ' ' || next == ',' ? Separation.FIELD : Separation.SPACE;
            default -> Separation.SPACE;
        };
    }

    private static Separation stronger(Separation one, Separation other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    private static int digitsIn(String folded) {
        int digits = 0;
        for (int at = 0; at < folded.length(); at++) {
            digits += Character.isDigit(folded.charAt(at)) ? 1 : 0;
        }
        return digits;
    }
}
