package app.tiffin.category.knowledge;

import java.util.List;

/**
 * A brand or a word that tells what kind of merchant a text names.
 *
 * @param concepts those that it may mean, all equally likely
 */
record MerchantTerm(String text, TermOrigin source, Strength strength, List<Concept> concepts) {

    enum TermOrigin {
        /** A trade word or a bank's phrase, which counts wherever it stands. */
        WORD,
        /** A well-known merchant, which counts most at the start of a name. */
        MERCHANT,
        /** One of the many brands on the map, some of which are also common words and surnames. */
        BRAND
    }

    enum Strength {
        /** Marked {@code ?}: it often means something else. */
        WEAK,
        PLAIN,
        /** Marked {@code !}: it outweighs a brand, as in Costco Fuel. */
        DECISIVE;

        static Strength of(String entry) {
            return entry.endsWith("?") ? WEAK : entry.endsWith("!") ? DECISIVE : PLAIN;
        }
    }
}
