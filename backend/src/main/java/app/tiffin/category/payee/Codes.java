package app.tiffin.category.payee;

import app.tiffin.category.payee.Word.Separation;
import java.util.List;

/** Tells store numbers, dates and references from the digits of a name: 7-Eleven, Forever 21, O2. */
final class Codes {

    private static final int SHORTEST_STORE_NUMBER = 3;

    private Codes() {}

    /** Whether a word after the first is a number of some kind. */
    static boolean isCode(Word word) {
        if (word.digits() == 0) {
            return word.folded().startsWith("xxx");
        }
        if (NameSpelling.isKnown(word)) {
            return false;
        }
        return word.gap() == Separation.HASH
                || (word.gap() == Separation.STAR && word.digits() >= 2)
                || word.digits() >= SHORTEST_STORE_NUMBER
                || word.folded().charAt(0) == '0'
                || isDate(word)
                || alternations(word.folded()) >= 3;
    }

    /** Names start with numbers more often than they end with them: 76, 99 Ranch, 1-800-Flowers. */
    static boolean isLeadingCode(Word word) {
        boolean shortNumber = word.letters() == 0
                && word.text().length() <= 3
                && word.folded().charAt(0) != '0'
                && word.gap() != Separation.HASH;
        boolean numberedName = word.letters() >= 4 && alternations(word.folded()) == 1 && !isMasked(word);
        return isCode(word) && (isDate(word) || !(shortNumber || numberedName));
    }

    /** {@code 03/14}, {@code 2026-03-14}, {@code 14.03.}, {@code 12:30} or {@code 14MAR26}. */
    static boolean isDate(Word word) {
        if (word.digits() == 0 || word.digits() > 8) {
            return false;
        }
        if (word.letters() == 0) {
            return word.digits() >= 3 && word.text().length() > word.digits() && word.gap() != Separation.HASH;
        }
        int start = 0;
        while (Character.isDigit(word.folded().charAt(start))) {
            start++;
        }
        return word.letters() == 3
                && start + 3 <= word.folded().length()
                && WordKind.MONTH.has(word.folded().substring(start, start + 3));
    }

    /** {@code 14 MAR}, in two words. */
    static boolean isDayAndMonth(List<Word> words, int at) {
        return at + 1 < words.size()
                && words.get(at).letters() == 0
                && words.get(at).digits() <= 2
                && WordKind.MONTH.has(words.get(at + 1));
    }

    static boolean isMasked(Word word) {
        return word.folded().contains("xx");
    }

    /** {@code SHELL5744} and {@code TARGET-0042} without their numbers; any other word as it is. */
    static Word withoutGluedNumber(Word token) {
        if (token.digits() < SHORTEST_STORE_NUMBER || NameSpelling.isKnown(token) || isMasked(token)) {
            return token;
        }
        int end = 0;
        while (end < token.text().length() && !Character.isDigit(token.text().charAt(end))) {
            end++;
        }
        Word word = Word.of(token.text().substring(0, end), token.gap());
        boolean isWord = word.letters() >= 4 || NameSpelling.isKnown(word);
        return isWord && (word.letters() == token.letters() || word.letters() > 5) ? word : token;
    }

    private static int alternations(String folded) {
        int changes = 0;
        for (int at = 1; at < folded.length(); at++) {
            changes += Character.isDigit(folded.charAt(at)) == Character.isDigit(folded.charAt(at - 1)) ? 0 : 1;
        }
        return changes;
    }
}
