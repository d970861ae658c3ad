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
    static int end(List<Word> words, Boilerplate learned) {
        int marked = afterMarker(words);
        if (marked > 0) {
            return marked;
        }
        int end = 0;
        for (int length = 1; length > 0 && end < words.size(); end += length) {
            length = Math.max(lengthAt(words, end), learned.leadInLengthAt(words, end));
        }
        return end > 0 && namesAnotherParty(words, end) ? end : 0;
    }

    private static boolean namesAnotherParty(List<Word> words, int start) {
        // "PAYPAL PPD ID: 123" has no name but the one just passed.
        if (start == words.size() || NameField.TRAILERS.lengthAt(words, start) > 0) {
            return false;
        }
        NameField field = new NameField(words, start, Boilerplate.NONE);
        if (field.isProcessorsOwn()) {
            return true;
        }
        List<Word> name = field.words();
        boolean ownAccount = WordKind.PREPOSITION.has(words.get(start - 1))
                && name.stream().anyMatch(WordKind.OWN_ACCOUNT::has)
                && Chain.startOf(name) == null;
        return !ownAccount
                && words.subList(0, start + 1).stream().noneMatch(WordKind.EVENT::has)
                && name.stream()
                        .anyMatch(word -> !Descriptor.isBanking(word)
                                && !WordKind.MONTH.has(word)
                                && !(word.letters() == 0 && WordKind.NUMBERED.has(words.get(0)))
                                && word.folded().length() > 1);
    }

    /** Some banks say where the name is, however far in. */
    private static int afterMarker(List<Word> words) {
        for (int at = 1; at < words.size(); at++) {
            Phrase marker = MARKERS.at(words, at);
            if (marker != null
                    && (marker.heading().isEmpty() || words.get(at).gap() == Separation.SLASH)
                    && at + marker.words().size() < words.size()) {
                return at + marker.words().size();
            }
        }
        return 0;
    }

    private static int lengthAt(List<Word> words, int at) {
        if (Codes.isDayAndMonth(words, at)) {
            return 2;
        }
        boolean code = Codes.isLeadingCode(Codes.withoutGluedNumber(words.get(at))) || isBracketedCode(words.get(at));
        if (code || isProcessor(words, at)) {
            return 1;
        }
        return Math.max(PHRASES.lengthAt(words, at), bankingWordsAt(words, at));
    }

    /**
     * How many banking words lead in here. Merchants' names begin with such words too (Direct Line, Cash Converters),
     * so they count only if they end in a payment word, a preposition, a number or a separator.
     */
    private static int bankingWordsAt(List<Word> words, int start) {
        for (int at = start; at < words.size(); at++) {
            Word word = words.get(at);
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
                && start + 1 < words.size()
                && WordKind.SUFFIX.has(words.get(start))
                && words.get(start + 1).gap() == Separation.FIELD;
        return fieldOfOneCode ? 1 : 0;
    }

    /** {@code [PR]HARBOUR CAFE}. */
    private static boolean isBracketedCode(Word word) {
        return word.text().startsWith("[") && word.folded().length() == 2;
    }

    /** Before a star stands a processor, unless it is a merchant with a product after it: {@code UBER *EATS}. */
    private static boolean isProcessor(List<Word> words, int at) {
        if (at + 1 == words.size() || words.get(at + 1).gap() != Separation.STAR) {
            return false;
        }
        Word word = words.get(at);
        if (WordKind.PROCESSOR.has(word)) {
            return true;
        }
        if (NameSpelling.isKnown(word) || Chain.startOf(words.subList(at, at + 2)) != null) {
            return false;
        }
        return (word.folded().length() <= LONGEST_UNLISTED_PROCESSOR
                        && words.get(at + 1).digits() == 0)
                || Chain.startOf(words.subList(at + 1, words.size())) != null;
    }
}
