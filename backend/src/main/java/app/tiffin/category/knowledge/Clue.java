package app.tiffin.category.knowledge;

import app.tiffin.category.knowledge.MerchantTerm.TermOrigin;
import app.tiffin.category.lists.ListEntry.Strength;
import app.tiffin.category.payee.DescriptorWords;

/**
 * A term found in a text, and what it is worth there.
 *
 * @param exact false where it was cut off, or is part of a longer word
 */
record Clue(MerchantTerm term, Position position, boolean exact) {

    /** Where it stands against the merchant's name. */
    enum Position {
        BEFORE,
        WHOLE,
        FIRST,
        MIDDLE,
        LAST,
        AFTER
    }

    private static final double INEXACT = 0.4;

    /** A brand of this many letters is rarely in a text by chance. */
    private static final int UNMISTAKABLE = 9;

    private static final int INITIALS = 3;

    static Clue at(DescriptorWords wording, int start, int end, MerchantTerm term, boolean exact) {
        int first = wording.nameStart();
        boolean leads = start == first
                || (start == first + 1 && wording.words().get(first).equals("the"));
        boolean ends = end >= wording.nameEnd();
        if (start < first || start >= wording.nameEnd()) {
            return new Clue(term, start < first ? Position.BEFORE : Position.AFTER, exact);
        }
        Position inName = leads ? (ends ? Position.WHOLE : Position.FIRST) : (ends ? Position.LAST : Position.MIDDLE);
        return new Clue(term, inName, exact);
    }

    /** The odds that the term describes the merchant, and is not in the text by chance. */
    double odds() {
        double odds = switch (term.origin()) {
            case BANK_WORD, TRADE_WORD -> oddsOfWord();
            case MERCHANT -> oddsOfMerchant();
            case BRAND -> oddsOfBrand();
        };
        return exact ? odds : odds * INEXACT;
    }

    /** Whether shorter terms within it can be ignored: Pizza Hut says all that "pizza" would. */
    boolean explainsItsWords() {
        return term.origin() != TermOrigin.BRAND || (leads() && term.concepts().size() == 1 && !isWeak());
    }

    boolean isTradeWordInName() {
        return term.isWord()
                && term.strength() == Strength.PLAIN
                && position != Position.BEFORE
                && position != Position.AFTER;
    }

    String reason(Concept concept) {
        return term.isWord()
                ? "\"" + term.text() + "\" suggests " + concept.phrase()
                : term.text() + " is known for " + concept.phrase();
    }

    /** A word after the name counts less, because streets and towns stand there. */
    private double oddsOfWord() {
        double weight = switch (position) {
            case BEFORE, WHOLE, LAST -> 1.4;
            case FIRST, MIDDLE -> 1;
            case AFTER -> term.origin() == TermOrigin.BANK_WORD ? 1 : 0.3;
        };
        return switch (term.strength()) {
            case WEAK -> 0.8 * weight;
            case PLAIN -> 8 * weight;
            case DECISIVE -> 300;
        };
    }

    private double oddsOfMerchant() {
        if (isWeak()) {
            return position == Position.WHOLE ? 12 : position == Position.FIRST ? 0.8 : 0;
        }
        return leads() ? 20 : term.text().length() > INITIALS + 1 ? 3 : 0.4;
    }

    /**
     * A brand that several kinds of merchant share counts little, so that its shorter terms or the rest of the name can
     * decide.
     */
    private double oddsOfBrand() {
        int length = term.text().length();
        double odds = switch (position) {
            case WHOLE -> length <= INITIALS ? 3 : 12;
            case FIRST -> length >= UNMISTAKABLE ? 8 : length > INITIALS + 1 ? 3 : 0.6;
            default -> length >= UNMISTAKABLE ? 1 : 0;
        };
        return odds * (isWeak() ? 0.2 : 1) / term.concepts().size();
    }

    private boolean leads() {
        return position == Position.WHOLE || position == Position.FIRST;
    }

    private boolean isWeak() {
        return term.strength() == Strength.WEAK;
    }
}
