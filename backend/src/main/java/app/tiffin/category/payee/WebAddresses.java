package app.tiffin.category.payee;

import app.tiffin.category.lists.LookupKey;

/** Web addresses in a bank's text, which are either the merchant's name or noise after it. */
final class WebAddresses {

    private static final String WWW = "www.";

    private WebAddresses() {}

    static boolean isOne(Word token) {
        return endOfStem(token.text(), 0) > 0
                || token.folded().startsWith("http")
                || token.folded().startsWith("www");
    }

    /** {@code WWW.NETFLIX.COM} is Netflix, but Hotels.com needs its ending. */
    static Word withoutDomain(Word token) {
        int start = token.text().regionMatches(true, 0, WWW, 0, WWW.length()) ? WWW.length() : 0;
        int end = endOfStem(token.text(), start);
        if (end < 0) {
            return token;
        }
        Word stem = Word.of(token.text().substring(start, end), token.gap());
        return stem.folded().length() > 1 && Descriptor.isDistinctive(stem)
                ? stem
                : Word.of(token.text().substring(start), token.gap());
    }

    private static int endOfStem(String word, int start) {
        int dot = word.indexOf('.', start + 1);
        while (dot > 0 && !WordKind.TOP_LEVEL_DOMAIN.has(LookupKey.of(word.substring(dot)))) {
            dot = word.indexOf('.', dot + 1);
        }
        return dot;
    }
}
