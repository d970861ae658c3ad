package app.tiffin.category.payee;

import app.tiffin.category.payee.Phrases.Phrase;
import app.tiffin.category.payee.Word.Gap;
import java.util.List;

/** Finds where a merchant's name starts, after the bank's own phrases, dates, card numbers and processors. */
final class LeadIns {

    private static final Phrases PHRASES = new Phrases("payee/lead-ins.txt");
    private static final Phrases MARKERS = new Phrases("payee/name-markers.txt");
    private static final int LONGEST_UNLISTED_PROCESSOR = 3;

    private LeadIns() {}

    /** 0 where nothing but more of the bank's words would be left: "Visa Payment" stays whole. */
    static int end(List<Word> tokens) {
        int marked = afterMarker(tokens);
        if (marked > 0) {
            return marked;
        }
        int end = afterPhrasesAndCodes(tokens);
        for (Word token : tokens.subList(end, tokens.size())) {
            if (!Descriptor.isBanking(token) && !Codes.isLeadingCode(Codes.withoutGluedNumber(token))) {
                return end;
            }
        }
        return 0;
    }

    /** Some banks say where the name is, however far in. */
    private static int afterMarker(List<Word> tokens) {
        for (int at = 1; at < tokens.size(); at++) {
            Phrase marker = MARKERS.at(tokens, at);
            if (marker != null
                    && (marker.heading().isEmpty() || tokens.get(at).gap() == Gap.SLASH)
                    && at + marker.words().size() < tokens.size()) {
                return at + marker.words().size();
            }
        }
        return 0;
    }

    private static int afterPhrasesAndCodes(List<Word> tokens) {
        int at = 0;
        while (at < tokens.size()) {
            int length = lengthAt(tokens, at);
            if (length == 0) {
                // "PAYPAL PPD ID: 123" has no name but the one just passed.
                return at > 0 && Descriptor.TRAILERS.lengthAt(tokens, at) > 0 ? 0 : at;
            }
            at += length;
        }
        return at;
    }

    private static int lengthAt(List<Word> tokens, int at) {
        if (Codes.isDayAndMonth(tokens, at)) {
            return 2;
        }
        boolean code = Codes.isLeadingCode(Codes.withoutGluedNumber(tokens.get(at)));
        return code || isProcessor(tokens, at) ? 1 : PHRASES.lengthAt(tokens, at);
    }

    /** Before a star stands a processor, unless it is a merchant with a product after it: {@code UBER *EATS}. */
    private static boolean isProcessor(List<Word> tokens, int at) {
        if (at + 1 == tokens.size() || tokens.get(at + 1).gap() != Gap.STAR) {
            return false;
        }
        Word token = tokens.get(at);
        boolean initials = token.folded().length() <= LONGEST_UNLISTED_PROCESSOR && !NameSpelling.isKnown(token);
        return WordKind.PROCESSOR.has(token) || (initials && tokens.get(at + 1).digits() == 0);
    }
}
