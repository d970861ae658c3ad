package app.tiffin.category.knowledge;

import app.tiffin.category.lists.IndexedList;
import app.tiffin.category.lists.ListEntry.Strength;
import java.util.List;

/**
 * A brand or a word that tells what kind of merchant a text names.
 *
 * @param concepts those that it may mean, all equally likely
 */
record MerchantTerm(String text, TermOrigin origin, Strength strength, List<Concept> concepts) {

    enum TermOrigin {
        /** A well-known merchant, which counts most at the start of a name. */
        MERCHANT,
        /** A bank's word for an event or a purpose, which counts wherever it stands. */
        BANK_WORD,
        /** A trade word, which counts little after the name. */
        TRADE_WORD,
        BRAND;

        IndexedList list() {
            return switch (this) {
                case MERCHANT -> IndexedList.MERCHANTS;
                case BANK_WORD -> IndexedList.BANK_WORDS;
                case TRADE_WORD -> IndexedList.TRADE_WORDS;
                case BRAND -> IndexedList.BRANDS;
            };
        }
    }

    boolean isWord() {
        return origin == TermOrigin.BANK_WORD || origin == TermOrigin.TRADE_WORD;
    }
}
