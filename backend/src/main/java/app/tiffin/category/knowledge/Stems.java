package app.tiffin.category.knowledge;

import app.tiffin.text.Similarity;
import app.tiffin.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A category's name without its case, emoji, numbering, plurals and small words. */
public final class Stems {

    private static final Set<String> SMALL_WORDS = Set.of(
            "and",
            "und",
            "et",
            "y",
            "e",
            "en",
            "och",
            "og",
            "or",
            "the",
            "of",
            "for",
            "my",
            "our",
            "de",
            "du",
            "des",
            "la",
            "expense",
            "expenses",
            "cost",
            "costs",
            "spending",
            "monthly",
            "annual",
            "yearly",
            "weekly",
            "fund",
            "budget");
    private static final int SHORTEST_WITH_A_TYPO = 6;
    private static final double LIKENESS_WITH_ONE_TYPO = 0.83;

    private Stems() {}

    /** The stems in order, with a space between them. */
    public static String of(String name) {
        List<String> words = Words.of(name.replace("ß", "ss"));
        return words.stream()
                .dropWhile(word -> words.size() > 1 && word.length() <= 2 && Character.isDigit(word.charAt(0)))
                .filter(word -> !SMALL_WORDS.contains(word))
                .map(Stems::singular)
                .collect(Collectors.joining(" "));
    }

    /** Whether they differ only in spaces or in order: Health Care and Healthcare, Rent/Mortgage and Mortgage & Rent. */
    public static boolean areSame(String stems, String others) {
        return stems.replace(" ", "").equals(others.replace(" ", ""))
                || sorted(stems.split(" ", -1)).equals(sorted(others.split(" ", -1)));
    }

    /** False for short words, another first letter, or digits: Cable is not Table, and Trip 2025 is not Trip 2026. */
    public static boolean areOneTypoApart(String one, String other) {
        if (Math.min(one.length(), other.length()) < SHORTEST_WITH_A_TYPO
                || Math.abs(one.length() - other.length()) > 2
                || one.charAt(0) != other.charAt(0)
                || one.chars().anyMatch(Character::isDigit)) {
            return false;
        }
        double likeness = Similarity.of(one, other);
        long edits = Math.round((1 - likeness) * Math.max(one.length(), other.length()));
        boolean swapped = edits == 2 && sorted(one.split("", -1)).equals(sorted(other.split("", -1)));
        return swapped || (likeness >= LIKENESS_WITH_ONE_TYPO && edits <= (one.contains(" ") ? 1 : 2));
    }

    private static List<String> sorted(String[] parts) {
        return Arrays.stream(parts).sorted().toList();
    }

    private static String singular(String word) {
        if (word.length() <= 3 || !word.endsWith("s") || word.endsWith("ss")) {
            return word.endsWith("ie") ? word.substring(0, word.length() - 2) + "y" : word;
        }
        if (word.endsWith("ies")) {
            return word.substring(0, word.length() - 3) + "y";
        }
        boolean longEnding = word.endsWith("xes") || word.endsWith("ches") || word.endsWith("sses");
        return word.substring(0, word.length() - (longEnding ? 2 : 1));
    }
}
