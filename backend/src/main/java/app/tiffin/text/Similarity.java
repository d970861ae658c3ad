package app.tiffin.text;

import org.apache.commons.text.similarity.LevenshteinDistance;

/** How alike two spellings are. */
public final class Similarity {

    private Similarity() {}

    /** From 0 (nothing shared) to 1 (equal): the share of the longer text that needs no edit. */
    public static double of(String one, String other) {
        int longer = Math.max(one.length(), other.length());
        return longer == 0 ? 1 : 1 - LevenshteinDistance.getDefaultInstance().apply(one, other) / (double) longer;
    }
}
