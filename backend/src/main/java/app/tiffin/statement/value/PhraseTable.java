package app.tiffin.statement.value;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Phrases and what they mean. A phrase may mean several things, as "Valuta" does. */
public final class PhraseTable<T> {

    private static final int LONGEST_PHRASE_IN_WORDS = 5;
    private static final int LONGEST_UNSPACED_PHRASE = 8;
    private static final int SHORTEST_PART_OF_COMPOUND = 4;
    private static final int LONGEST_COMPOUND = 40;

    private static final int START_LENGTH = 6;
    private static final int START_HASHES = 65_521;

    private final Map<String, Set<T>> meanings = new HashMap<>();

    /**
     * The hashed starts of the phrases. They reject most texts without copying them, which matters because every row is
     * looked up.
     */
    private final BitSet starts = new BitSet();

    /** Adds a phrase, and returns the key that it is known by. */
    public String add(String phrase, T meaning) {
        String key = Letters.key(phrase);
        meanings.computeIfAbsent(key, any -> new HashSet<>(2)).add(meaning);
        starts.set(startOf(key));
        return key;
    }

    /** What the text means as a whole. */
    public Set<T> exactly(String text) {
        int start = startOf(text);
        return start != 0 && !starts.get(start) ? Set.of() : meaningOf(Letters.key(text));
    }

    /** What the phrases inside the text mean, the longest taken first. */
    public Set<T> within(String text) {
        return scan(text, false);
    }

    /** As {@link #within}, and also what the ends of unknown words mean: "Buchungsbetrag" is an amount. */
    Set<T> withinCompounds(String text) {
        return scan(text, true);
    }

    private Set<T> scan(String text, boolean compounds) {
        Set<T> found = new HashSet<>();
        List<String> words = Letters.words(text);
        int at = 0;
        while (at < words.size()) {
            int taken =
                    longestPhrase(words.subList(at, Math.min(words.size(), at + LONGEST_PHRASE_IN_WORDS)), "", found);
            String word = words.get(at);
            if (taken == 0 && Letters.isUnspaced(word.charAt(word.length() - 1))) {
                scanUnspaced(word, found);
            } else if (taken == 0 && compounds && word.length() <= LONGEST_COMPOUND) {
                scanCompound(word, found);
            }
            at += Math.max(taken, 1);
        }
        return found;
    }

    private int longestPhrase(List<String> words, String joint, Set<T> found) {
        for (int count = words.size(); count > 0; count--) {
            Set<T> meaning = meaningOf(String.join(joint, words.subList(0, count)));
            if (!meaning.isEmpty()) {
                found.addAll(meaning);
                return count;
            }
        }
        return 0;
    }

    private void scanUnspaced(String word, Set<T> found) {
        int at = 0;
        while (at < word.length()) {
            int end = Math.min(word.length(), at + LONGEST_UNSPACED_PHRASE);
            while (end > at + 1 && meaningOf(word.substring(at, end)).isEmpty()) {
                end--;
            }
            if (end > at + 1) {
                found.addAll(meaningOf(word.substring(at, end)));
            }
            at = end;
        }
    }

    private void scanCompound(String word, Set<T> found) {
        int tail = 1;
        while (tail <= word.length() - SHORTEST_PART_OF_COMPOUND
                && meaningOf(word.substring(tail)).isEmpty()) {
            tail++;
        }
        boolean hasTail = tail <= word.length() - SHORTEST_PART_OF_COMPOUND;
        if (hasTail) {
            found.addAll(meaningOf(word.substring(tail)));
        }
        for (int head = hasTail ? tail : word.length() - 1; head >= SHORTEST_PART_OF_COMPOUND; head--) {
            Set<T> meaning = meaningOf(word.substring(0, head));
            if (!meaning.isEmpty()) {
                found.addAll(meaning);
                return;
            }
        }
    }

    private Set<T> meaningOf(String key) {
        return meanings.getOrDefault(key, Set.of());
    }

    /** A hash of the first letters, or 0 if the text goes beyond ASCII before their end. */
    private static int startOf(String text) {
        int start = 0;
        int letters = 0;
        for (int at = 0; at < text.length() && letters < START_LENGTH; at++) {
            char character = text.charAt(at);
            if (character > 0x7F) {
                return 0;
            }
            int lower = character | 0x20;
            if (lower >= 'a' && lower <= 'z') {
                start = (start * 31 + lower) % START_HASHES + 1;
                letters++;
            }
        }
        return start;
    }
}
