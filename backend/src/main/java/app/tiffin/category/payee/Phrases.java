package app.tiffin.category.payee;

import app.tiffin.category.lists.ListFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list of phrases that finds the longest one at a place in a text. */
final class Phrases {

    record Phrase(List<String> words, String heading) {}

    private final Map<String, List<Phrase>> byFirstWord = new HashMap<>();

    Phrases(String resource) {
        ListFile.read(resource, (heading, entry) -> {
            List<String> words = new ArrayList<>();
            for (Word token : Word.split(entry)) {
                words.add(token.folded());
            }
            byFirstWord.computeIfAbsent(words.get(0), word -> new ArrayList<>()).add(new Phrase(words, heading));
        });
    }

    @Nullable
    Phrase at(List<Word> words, int start) {
        Phrase longest = null;
        for (Phrase phrase : byFirstWord.getOrDefault(words.get(start).folded(), List.of())) {
            if ((longest == null || phrase.words.size() > longest.words.size()) && standsAt(phrase, words, start)) {
                longest = phrase;
            }
        }
        return longest;
    }

    /** How many words the longest phrase there has: 0 where there is none. */
    int lengthAt(List<Word> words, int start) {
        Phrase phrase = at(words, start);
        return phrase == null ? 0 : phrase.words.size();
    }

    String[] firstWordsThatAreNumbers() {
        List<String> numbers = new ArrayList<>();
        for (String word : byFirstWord.keySet()) {
            if (Character.isDigit(word.charAt(word.length() - 1))) {
                numbers.add(word);
            }
        }
        return numbers.toArray(new String[0]);
    }

    private static boolean standsAt(Phrase phrase, List<Word> words, int start) {
        int length = phrase.words.size();
        if (start + length > words.size()) {
            return false;
        }
        for (int at = 1; at < length; at++) {
            if (!phrase.words.get(at).equals(words.get(start + at).folded())) {
                return false;
            }
        }
        return true;
    }
}
