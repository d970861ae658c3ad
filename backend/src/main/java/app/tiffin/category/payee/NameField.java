package app.tiffin.category.payee;

import app.tiffin.category.payee.Word.Separation;
import java.util.ArrayList;
import java.util.List;

/** The words from a name's start to the first code or bank's word after it. A branch or a town may still be among them. */
final class NameField {

    static final Phrases TRAILERS = new Phrases("payee/trailers.txt");

    private final List<Word> all;
    private final Boilerplate learned;
    private final List<Word> words = new ArrayList<>();
    private int next;

    /** Whether a word has named someone, or an event such as a fee. */
    private boolean named;

    /** Whether a word is a merchant's own: "Car Payment" needs both of its words, and "Acme Payment" does not. */
    private boolean distinctive;

    /** Reads on past codes until a word has named someone. */
    NameField(List<Word> all, int start, Boilerplate learned) {
        this.all = all;
        this.learned = learned;
        this.next = start;
        while (next < all.size() && !(distinctive && endsHere())) {
            Word whole = all.get(next);
            Word word = WebAddresses.withoutDomain(Codes.withoutGluedNumber(whole));
            int noise = words.isEmpty() || isOwnNumber(word) ? 0 : noiseLength(word);
            if (noise > 0 && (named ? !mayFollowUnknownLeadIn(word) : isProcessorsOwn())) {
                break;
            }
            next += Math.max(1, noise);
            if (noise == 0) {
                add(word);
                if (named && !word.equals(whole)) {
                    break;
                }
            }
        }
    }

    List<Word> words() {
        return words;
    }

    /** The position of the first word after it. */
    int end() {
        return next;
    }

    private void add(Word word) {
        boolean secondCommonWord = WordKind.GENERIC.has(word) && words.stream().anyMatch(WordKind.GENERIC::has);
        words.add(word);
        named |= !Descriptor.isBanking(word) || WordKind.EVENT.has(word);
        distinctive |= secondCommonWord || (Descriptor.isDistinctive(word) && !WordKind.OWN_ACCOUNT.has(word));
    }

    private boolean endsHere() {
        Word word = all.get(next);
        boolean tradeFollows = next + 1 < all.size() && Trades.isTrade(all.get(next + 1));
        return (WordKind.PAYMENT.has(word) && words.stream().noneMatch(WordKind.EVENT::has))
                || (WordKind.LEGAL_FORM.has(word) && !tradeFollows)
                || learned.endsNameAt(all, next)
                || startsAnotherField(word);
    }

    /**
     * The text before a separator may be a bank's phrase that is not in our lists, so the merchant's name must not be
     * cut off after it.
     */
    private boolean startsAnotherField(Word word) {
        if (word.gap() != Separation.FIELD && word.gap() != Separation.DASH) {
            return false;
        }
        if (WordKind.BANKING.has(word) || Chain.startOf(words) != null) {
            return true;
        }
        List<Word> after = all.subList(next, all.size());
        return words.size() > 1 && (Trades.end(words) > 0 || (Trades.end(after) == 0 && Chain.startOf(after) == null));
    }

    /** How many of the next words are no part of a name. */
    private int noiseLength(Word word) {
        if (Codes.isDayAndMonth(all, next)) {
            return 2;
        }
        if (Codes.isCode(word) || (named && WebAddresses.isOne(all.get(next)))) {
            return 1;
        }
        int trailer = TRAILERS.lengthAt(all, next);
        boolean labelsANumber = trailer > 0 && WordKind.NUMBER_LABEL.has(all.get(next + trailer - 1));
        return named || labelsANumber ? trailer : 0;
    }

    /** A processor that pays out has no merchant after it, only the bank's next field. */
    boolean isProcessorsOwn() {
        return words.size() == 1 && WordKind.PROCESSOR.has(words.get(0)) && TRAILERS.lengthAt(all, next) > 0;
    }

    private boolean isOwnNumber(Word word) {
        return word.letters() == 0
                && !Codes.isDate(word)
                && WordKind.NUMBERED.has(words.get(0))
                && (words.size() == 1 || (words.size() == 2 && WordKind.BANKING.has(words.get(1))));
    }

    /** One word and then a date or a card's number may be a bank's "purchase" in a language that we lack. */
    private boolean mayFollowUnknownLeadIn(Word word) {
        return words.size() == 1
                && word.digits() > 0
                && (Codes.isDate(word) || Codes.isMasked(word))
                && Chain.startOf(words) == null;
    }
}
