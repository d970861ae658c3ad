package app.tiffin.category.knowledge;

import app.tiffin.category.knowledge.Term.Source;
import app.tiffin.category.knowledge.Term.Strength;
import app.tiffin.category.payee.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the terms in a text, the longest at each place, and weighs each by where and how it stands. */
final class Clues {

    private static final int LONGEST_TERM = 5;
    private static final int SHORTEST_PART = 5;
    private static final int SHORTEST_CUT_WORD = 5;
    private static final int SHORTEST_CUT_NAME = 8;
    private static final int LONGEST_COMPOUND = 40;

    /** Of its odds, what a term keeps when it was cut off or is part of a longer word. */
    private static final double INEXACT = 0.4;

    /** Of its odds, what a term keeps after the name, where streets and towns stand. */
    private static final double AFTER_NAME = 0.3;

    /** In "Garden Cafe" the last word is the trade. */
    private static final double LAST_WORD = 1.6;

    private final Wording wording;
    private final List<String> words;
    private final List<Clue> found = new ArrayList<>();

    private Clues(Wording wording) {
        this.wording = wording;
        this.words = wording.words();
    }

    static List<Clue> in(Wording wording) {
        Clues clues = new Clues(wording);
        int at = 0;
        while (at < clues.words.size()) {
            at = clues.readFrom(at);
        }
        return clues.found;
    }

    /** Returns where to read on. */
    private int readFrom(int start) {
        for (int end = Math.min(words.size(), start + LONGEST_TERM); end > start; end--) {
            String letters = end == start + 1 ? words.get(start) : String.join("", words.subList(start, end));
            Term term = findWithPlural(letters);
            if (term != null && (end == start + 1 || !isChanceRun(term, letters)) && add(term, start, end, 1)) {
                return end;
            }
            boolean mayBeCut = end == wording.nameEnd()
                    && letters.length() >= (end == start + 1 ? SHORTEST_CUT_WORD : SHORTEST_CUT_NAME);
            Term whole = term == null && mayBeCut ? Lexicon.complete(letters) : null;
            if (whole != null && isFairCompletion(whole, letters, start, end) && add(whole, start, end, INEXACT)) {
                return end;
            }
        }
        if (start >= wording.nameStart() && start < wording.nameEnd()) {
            readCompound(start);
        }
        return start + 1;
    }

    /** "B AR" and "S PA" spell trades only by accident. */
    private static boolean isChanceRun(Term term, String letters) {
        return term.source() == Source.WORD
                && letters.length() < SHORTEST_PART
                && letters.length() == term.text().length();
    }

    /** "Blue Bottle" may be Blue Bottle Coffee, but "Credit" is not "credit card payment". */
    private boolean isFairCompletion(Term whole, String letters, int start, int end) {
        if (whole.source() != Source.WORD) {
            return start == wording.nameStart() && letters.length() >= SHORTEST_CUT_NAME;
        }
        return whole.text().chars().filter(sign -> sign == ' ').count() < end - start;
    }

    /** {@code JOESPIZZA}, {@code Stadtapotheke} and {@code NETFLIXCOM}. */
    private void readCompound(int at) {
        String word = words.get(at);
        for (int length = Math.min(word.length() - 2, LONGEST_COMPOUND); length >= SHORTEST_PART; length--) {
            Term ending = findWithPlural(word.substring(word.length() - length));
            if (isSure(ending) && ending.source() == Source.WORD && add(ending, at, at + 1, INEXACT)) {
                return;
            }
            Term beginning = Lexicon.find(word.substring(0, length));
            boolean longEnough =
                    beginning != null && (beginning.source() != Source.BRAND || length >= SHORTEST_CUT_NAME);
            if (isSure(beginning) && longEnough && add(beginning, at, at + 1, INEXACT)) {
                return;
            }
        }
    }

    private static boolean isSure(@Nullable Term term) {
        return term != null && term.strength() != Strength.WEAK;
    }

    private static @Nullable Term findWithPlural(String letters) {
        Term term = Lexicon.find(letters);
        return term == null && letters.length() > 4 && letters.endsWith("s")
                ? Lexicon.find(letters.substring(0, letters.length() - 1))
                : term;
    }

    private boolean add(Term term, int start, int end, double exactness) {
        double odds = term.source() == Source.WORD ? oddsOfWord(term, start, end) : oddsOfName(term, start, end);
        if (odds > 0) {
            found.add(new Clue(term, odds * exactness));
        }
        return odds > 0;
    }

    private double oddsOfWord(Term term, int start, int end) {
        double place = start >= wording.nameEnd() ? AFTER_NAME : end == wording.nameEnd() ? LAST_WORD : 1;
        return switch (term.strength()) {
            case WEAK -> 0.9 * place;
            case PLAIN -> 8 * place;
            case DECISIVE -> 150;
        };
    }

    /** A short or doubtful name counts only where it leads, and fully only where it is all of the name. */
    private double oddsOfName(Term term, int start, int end) {
        boolean leads = start == wording.nameStart()
                || (start == wording.nameStart() + 1 && words.get(start - 1).equals("the"));
        boolean whole = leads && end >= wording.nameEnd();
        boolean unmistakable =
                term.text().length() >= 9 || (end - start > 1 && term.text().length() >= 7);
        if (term.source() == Source.MERCHANT && term.strength() != Strength.WEAK) {
            return leads ? 20 : unmistakable || term.text().length() >= 5 ? 4 : 0.5;
        }
        return oddsOfDoubtfulName(term, leads, whole, unmistakable);
    }

    private static double oddsOfDoubtfulName(Term term, boolean leads, boolean whole, boolean unmistakable) {
        double fame = term.source() == Source.BRAND && term.strength() == Strength.WEAK ? 0.3 : 1;
        if (whole) {
            return fame * (term.source() == Source.BRAND && term.text().length() <= 3 ? 3 : 12);
        }
        if (leads) {
            return fame
                    * (unmistakable
                            ? 8
                            : term.source() == Source.MERCHANT ? 2 : term.text().length() > 3 ? 1.2 : 0.4);
        }
        return unmistakable ? fame : 0;
    }
}
