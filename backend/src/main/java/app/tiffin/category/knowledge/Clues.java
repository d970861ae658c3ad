package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListEntry.Strength;
import app.tiffin.category.payee.DescriptorWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the terms in a text: the longest at each place, also where the bank cut it off or ran words together. */
final class Clues {

    private static final int LONGEST_TERM = 5;
    private static final int SHORTEST_PART = 5;
    private static final int SHORTEST_CUT_WORD = 5;
    private static final int SHORTEST_CUT_NAME = 8;
    private static final int LONGEST_SUFFIX = 3;
    private static final int LONGEST_COMPOUND = 20;

    /** After one of these a word is an address: Church Street Pizza. */
    private static final Set<String> STREETS =
            Set.of("street", "st", "avenue", "ave", "road", "rd", "lane", "blvd", "square", "hill", "valley", "creek");

    private final DescriptorWords wording;
    private final List<String> words;
    private final List<Clue> found = new ArrayList<>();

    private Clues(DescriptorWords wording) {
        this.wording = wording;
        this.words = wording.words();
    }

    /** In the order of the text. */
    static List<Clue> in(DescriptorWords wording) {
        Clues clues = new Clues(wording);
        int at = 0;
        while (at < clues.words.size()) {
            at = clues.readFrom(at);
        }
        return clues.found;
    }

    /** Returns where to read on. */
    private int readFrom(int start) {
        int before = found.size();
        for (int end = Math.min(words.size(), start + LONGEST_TERM); end > start; end--) {
            Clue clue = between(start, end);
            if (clue != null) {
                found.add(clue);
                if (clue.explainsItsWords()) {
                    return end;
                }
            }
        }
        if (found.size() == before && start >= wording.nameStart() && start < wording.nameEnd()) {
            readCompound(start);
        }
        return start + 1;
    }

    private @Nullable Clue between(int start, int end) {
        String letters = end == start + 1 ? words.get(start) : String.join("", words.subList(start, end));
        MerchantTerm term = findWithPlural(letters);
        if (term != null) {
            return isAccident(term, letters, start, end) ? null : Clue.at(wording, start, end, term, true);
        }
        int shortest = end == start + 1 ? SHORTEST_CUT_WORD : SHORTEST_CUT_NAME;
        MerchantTerm whole =
                end == wording.nameEnd() && letters.length() >= shortest ? KnownTerms.complete(letters) : null;
        return whole != null && isFairCompletion(whole, letters, start, end)
                ? Clue.at(wording, start, end, whole, false)
                : null;
    }

    /** Whether separate words spell a term only by chance, as "S PA" spells "spa". */
    private boolean isAccident(MerchantTerm term, String letters, int start, int end) {
        if (!term.isWord()) {
            return false;
        }
        boolean chanceRun = end > start + 1 && letters.length() < SHORTEST_PART && letters.equals(term.text());
        return chanceRun || (end + 1 < wording.nameEnd() && STREETS.contains(words.get(end)));
    }

    /** "Blue Bottle" may be Blue Bottle Coffee, but "Credit" is not "credit card payment". */
    private boolean isFairCompletion(MerchantTerm whole, String letters, int start, int end) {
        if (!whole.isWord()) {
            return start == wording.nameStart() && letters.length() >= SHORTEST_CUT_NAME;
        }
        return whole.text().chars().filter(character -> character == ' ').count() < end - start;
    }

    /** {@code JOESPIZZA}, {@code Stadtapotheke} and {@code NETFLIXCOM}. */
    private void readCompound(int at) {
        String word = words.get(at);
        for (int length = Math.min(word.length() - 2, LONGEST_COMPOUND); length >= SHORTEST_PART; length--) {
            MerchantTerm part = findWithPlural(word.substring(word.length() - length));
            if (part == null || !part.isWord() || part.strength() == Strength.WEAK) {
                part = KnownTerms.find(word.substring(0, length));
            }
            if (part != null
                    && part.strength() != Strength.WEAK
                    && isUnlikelyByChance(part, length, word.substring(length))) {
                found.add(Clue.at(wording, at, at + 1, part, false));
                return;
            }
        }
    }

    /** A short name also begins words that have nothing to do with it, as Shell does Shellfish. */
    private static boolean isUnlikelyByChance(MerchantTerm part, int length, String rest) {
        return switch (part.origin()) {
            case BANK_WORD, TRADE_WORD -> true;
            case MERCHANT -> length > SHORTEST_PART || rest.length() <= LONGEST_SUFFIX;
            case BRAND -> length >= SHORTEST_CUT_NAME;
        };
    }

    private static @Nullable MerchantTerm findWithPlural(String letters) {
        MerchantTerm term = KnownTerms.find(letters);
        return term == null && letters.length() > 4 && letters.endsWith("s")
                ? KnownTerms.find(letters.substring(0, letters.length() - 1))
                : term;
    }
}
