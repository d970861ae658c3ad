package app.tiffin.category.payee;

import app.tiffin.category.lists.LookupKey;

/** Web addresses in a bank's text, which are either the merchant's name or noise after it. */
final class WebAddresses {

    private static final String WWW = "www.";

    private WebAddresses() {}

    static boolean isOne(Word word) {
        return endOfStem(word.text(), 0) > 0
                || word.folded().startsWith("http")
                || word.folded().startsWith("www");
    }

    /** {@code WWW.NETFLIX.COM} is Netflix, but Hotels.com needs its ending. */
    static Word withoutDomain(Word word) {
        int start = word.text().regionMatches(true, 0, WWW, 0, WWW.length()) ? WWW.length() : 0;
        int end = endOfStem(word.text(), start);
        if (end < 0) {
            return word;
        }
        Word stem = Word.of(word.text().substring(start, end), word.gap());
        return stem.folded().length() > 1 && Descriptor.isDistinctive(stem)
                ? stem
                : Word.of(word.text().substring(start), word.gap());
    }

    private static int endOfStem(String word, int start) {
        int dot = word.indexOf('.', start + 1);
        while (dot > 0 && !WordKind.TOP_LEVEL_DOMAIN.has(LookupKey.of(word.substring(dot)))) {
            dot = word.indexOf('.', dot + 1);
        }
        return dot;
    }
}
