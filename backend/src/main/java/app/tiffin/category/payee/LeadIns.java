package app.tiffin.category.payee;

import app.tiffin.category.payee.Phrases.Phrase;
import app.tiffin.category.payee.Word.Separation;
import java.util.List;

/** Finds where a merchant's name starts, after the bank's own phrases, dates, card numbers and processors. */
final class LeadIns {

    private static final Phrases PHRASES = new Phrases("payee/lead-ins.txt");
    private static final Phrases MARKERS = new Phrases("payee/name-markers.txt");
    private static final int LONGEST_UNLISTED_PROCESSOR = 3;

    private LeadIns() {}

    /** 0 where the text names no other party: "Visa Payment" and "Transfer to Savings" stay whole. */
    static int end(List<Word> tokens, Boilerplate learnt) {
        int marked = afterMarker(tokens);
        if (marked > 0) {
            return marked;
        }
        int end = 0;
        for (int length = 1; length > 0 && end < tokens.size(); end += length) {
            length = Math.max(lengthAt(tokens, end), learnt.leadInLengthAt(tokens, end));
        }
        return end > 0 && namesAnotherParty(tokens, end) ? end : 0;
    }

    private static boolean namesAnotherParty(List<Word> tokens, int start) {
        // "PAYPAL PPD ID: 123" has no name but the one just passed.
        if (start == tokens.size() || NameField.TRAILERS.lengthAt(tokens, start) > 0) {
            return false;
        }
        List<Word> name = new NameField(tokens, start, Boilerplate.NONE).words();
        boolean ownAccount = WordKind.PREPOSITION.has(tokens.get(start - 1))
                && name.stream().anyMatch(WordKind.OWN_ACCOUNT::has)
                && Chain.startOf(name) == null;
        return !ownAccount
                && tokens.subList(0, start + 1).stream().noneMatch(WordKind.EVENT::has)
                && name.stream()
                        .anyMatch(word -> !Descriptor.isBanking(word)
                                && !WordKind.MONTH.has(word)
                                && word.folded().length() > 1);
    }

    /** Some banks say where the name is, however far in. */
    private static int afterMarker(List<Word> tokens) {
        for (int at = 1; at < tokens.size(); at++) {
            Phrase marker = MARKERS.at(tokens, at);
            if (marker != null
                    && (marker.heading().isEmpty() || tokens.get(at).gap() == Separation.SLASH)
                    && at + marker.words().size() < tokens.size()) {
                return at + marker.words().size();
            }
        }
        return 0;
    }

    private static int lengthAt(List<Word> tokens, int at) {
        if (Codes.isDayAndMonth(tokens, at)) {
            return 2;
        }
        boolean code = Codes.isLeadingCode(Codes.withoutGluedNumber(tokens.get(at))) || isBracketedCode(tokens.get(at));
        if (code || isProcessor(tokens, at)) {
            return 1;
        }
        return Math.max(PHRASES.lengthAt(tokens, at), bankingWordsAt(tokens, at));
    }

    /**
     * Merchants' names begin with banking words too (Direct Line, Cash Converters). So these count only up to one that
     * no name has, or up to a preposition, a number or a separator.
     */
    private static int bankingWordsAt(List<Word> tokens, int start) {
        for (int at = start; at < tokens.size(); at++) {
            Word word = tokens.get(at);
            if (at > start && (Codes.isCode(word) || (at > 1 && word.gap().compareTo(Separation.DASH) >= 0))) {
                return at - start;
            }
            if (WordKind.PAYMENT.has(Codes.withoutGluedNumber(word)) || (at > 0 && WordKind.PREPOSITION.has(word))) {
                return at + 1 - start;
            }
            if (!WordKind.BANKING.has(word)) {
                break;
            }
        }
        boolean fieldOfOneCode = start > 0
                && start + 1 < tokens.size()
                && WordKind.SUFFIX.has(tokens.get(start))
                && tokens.get(start + 1).gap() == Separation.FIELD;
        return fieldOfOneCode ? 1 : 0;
    }

    /** {@code [PR]HARBOUR CAFE}. */
    private static boolean isBracketedCode(Word word) {
        return word.text().startsWith("[") && word.folded().length() == 2;
    }

    /** Before a star stands a processor, unless it is a merchant with a product after it: {@code UBER *EATS}. */
    private static boolean isProcessor(List<Word> tokens, int at) {
        if (at + 1 == tokens.size() || tokens.get(at + 1).gap() != Separation.STAR) {
            return false;
        }
        Word token = tokens.get(at);
        if (WordKind.PROCESSOR.has(token)) {
            return true;
        }
        if (NameSpelling.isKnown(token) || Chain.startOf(tokens.subList(at, at + 2)) != null) {
            return false;
        }
        return (token.folded().length() <= LONGEST_UNLISTED_PROCESSOR
                        && tokens.get(at + 1).digits() == 0)
                || Chain.startOf(tokens.subList(at + 1, tokens.size())) != null;
    }
}
