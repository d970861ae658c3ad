package app.tiffin.match.transfer;

import app.tiffin.category.lists.ListFile;
import app.tiffin.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A leg's text, sorted into the bank's own vocabulary and the rest.
 *
 * @param words all of them, folded
 * @param pointedAt the markers that follow "to" or "from"
 * @param names the words that are no part of a bank's vocabulary, and hold no digit
 * @param addressed whether a name follows "to" or "from"
 * @param initialled whether a name follows an initial, as a person's does
 */
record LegText(
        List<String> words,
        Set<TransferWordKind> markers,
        Set<TransferWordKind> pointedAt,
        List<String> names,
        boolean addressed,
        boolean initialled) {

    /** The headings of {@code transfer-words.txt}. */
    enum TransferWordKind {
        TRANSFER,
        PAYMENT,
        CARD_PAYMENT,
        /** A service for paying other people. */
        PERSON,
        /** Money that was spent or earned. */
        TRADE,
        /** Makes the words before it the name of a bank. */
        BANK,
        DIRECTION,
        /** Also counts as {@link #TRANSFER}. */
        TOP_UP,
        CONVERSION,
        DEPOSIT,
        /** A budgeting app's correction of a balance. */
        ADJUSTMENT,
        /** A kind of account that one keeps one's own money in. */
        ACCOUNT,
        CARD,
        CARD_ISSUER,
        /** A bank's name. */
        PROVIDER,
        PLAIN
    }

    private static final Set<TransferWordKind> PROVIDERS =
            EnumSet.of(TransferWordKind.PROVIDER, TransferWordKind.CARD_ISSUER, TransferWordKind.PERSON);

    private static final int LONGEST_PHRASE = 3;
    private static final int WORDS_IN_A_BANKS_NAME = 2;
    private static final Map<List<String>, TransferWordKind> VOCABULARY = new HashMap<>();

    static {
        ListFile.read(
                "transfer-words.txt",
                (heading, phrase) -> VOCABULARY.put(
                        Words.of(phrase),
                        TransferWordKind.valueOf(
                                heading.toUpperCase(Locale.ROOT).replace('-', '_'))));
    }

    static LegText of(String text) {
        List<String> words = Words.of(text);
        Set<TransferWordKind> markers = EnumSet.noneOf(TransferWordKind.class);
        Set<TransferWordKind> pointedAt = EnumSet.noneOf(TransferWordKind.class);
        List<String> names = new ArrayList<>();
        boolean addressed = false;
        boolean initialled = false;
        int namesInARow = 0;
        for (int at = 0; at < words.size(); ) {
            int length = phraseLength(words, at);
            TransferWordKind marker = VOCABULARY.get(words.subList(at, at + length));
            String word = words.get(at);
            if (marker == TransferWordKind.BANK) {
                names.subList(names.size() - Math.min(namesInARow, WORDS_IN_A_BANKS_NAME), names.size())
                        .clear();
            }
            if (marker == null && isName(word)) {
                names.add(word);
                namesInARow++;
                addressed |= markers.contains(TransferWordKind.DIRECTION);
                initialled |= at > 0 && isInitial(words.get(at - 1)) && !(at > 1 && isName(words.get(at - 2)));
            } else {
                namesInARow = 0;
                if (marker != null && markers.contains(TransferWordKind.DIRECTION)) {
                    pointedAt.add(marker);
                }
                markers.add(marker == null ? TransferWordKind.PLAIN : marker);
            }
            at += length;
        }
        return new LegText(words, markers, pointedAt, names, addressed, initialled);
    }

    boolean has(TransferWordKind marker) {
        return markers.contains(marker)
                || (marker == TransferWordKind.TRANSFER && markers.contains(TransferWordKind.TOP_UP));
    }

    boolean pointsAt(TransferWordKind marker) {
        return pointedAt.contains(marker);
    }

    boolean pointsAtName() {
        return addressed || initialled;
    }

    /** The banks and wallets that it names. */
    Set<List<String>> providers() {
        Set<List<String>> found = new HashSet<>();
        for (int at = 0; at < words.size() && !Collections.disjoint(markers, PROVIDERS); at++) {
            List<String> phrase = words.subList(at, at + phraseLength(words, at));
            if (PROVIDERS.contains(VOCABULARY.get(phrase))) {
                found.add(phrase);
            }
        }
        return found;
    }

    static boolean hasDigit(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }

    /** Of the longest listed phrase that starts here; 1 where none does. */
    private static int phraseLength(List<String> words, int at) {
        int length = Math.min(LONGEST_PHRASE, words.size() - at);
        while (length > 1 && !VOCABULARY.containsKey(words.subList(at, at + length))) {
            length--;
        }
        return length;
    }

    private static boolean isName(String word) {
        boolean maskedNumber = word.chars().allMatch(letter -> letter == 'x');
        return word.length() > 1
                && !hasDigit(word)
                && !maskedNumber
                && !word.endsWith("bank")
                && !VOCABULARY.containsKey(List.of(word));
    }

    private static boolean isInitial(String word) {
        return word.length() == 1 && !hasDigit(word);
    }
}
