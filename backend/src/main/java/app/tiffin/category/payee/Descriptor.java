package app.tiffin.category.payee;

import app.tiffin.category.payee.Phrases.Phrase;
import app.tiffin.category.payee.Word.Gap;
import java.util.ArrayList;
import java.util.List;

/** A bank's text in three parts: what the bank put first, the merchant's name, and the codes and places after it. */
public final class Descriptor {

    static final Phrases TRAILERS = new Phrases("payee/trailers.txt");
    private static final Phrases ALIASES = new Phrases("payee/aliases.txt");
    private static final int MOST_PASSES = 12;

    private final String text;
    private final List<Word> tokens;
    private final List<Word> name;
    private final int nameStart;
    private int next;

    private Descriptor(String text) {
        this.text = text;
        this.tokens = Word.split(text);
        this.nameStart = LeadIns.end(tokens);
        this.next = nameStart;
        this.name = tidied(readName());
    }

    public static Descriptor of(String text) {
        return new Descriptor(text);
    }

    /** Whether this number is a merchant's name, as 711 is. */
    public static boolean isName(String number) {
        return ALIASES.anyStartsWith(number);
    }

    /** The name as people would write it; the whole text where it has no name in it. */
    public String displayName() {
        return name.isEmpty() ? text.strip() : NameSpelling.write(name);
    }

    /** The name with nothing left to take off, so that a text and its display name come to the same. */
    Descriptor settled() {
        Descriptor settled = this;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            String shown = settled.displayName();
            if (shown.equals(settled.text)) {
                break;
            }
            settled = of(shown);
        }
        return settled;
    }

    List<Word> leadIn() {
        return tokens.subList(0, nameStart);
    }

    /** All that follows the name, with the words that tidying took off it. */
    List<Word> afterName() {
        return tokens.subList(Math.min(next, nameStart + name.size()), tokens.size());
    }

    List<Word> name() {
        return name;
    }

    /** The words from the first code after the name. */
    List<Word> rest() {
        return tokens.subList(next, tokens.size());
    }

    /** Its references and card numbers, without its dates. */
    List<String> numbers() {
        return tokens.stream()
                .filter(token -> token.digits() > 0 && !Codes.isDate(token))
                .map(Word::folded)
                .toList();
    }

    /** Whether a word can tell one merchant from another. */
    static boolean isDistinctive(Word token) {
        return !(isBanking(token) || WordKind.GENERIC.has(token) || WordKind.FILLER.has(token));
    }

    static boolean isBanking(Word token) {
        return WordKind.BANKING.has(token) || WordKind.CONNECTIVE.has(token) || WordKind.PROCESSOR.has(token);
    }

    /** Reads on past codes until a word has named someone: {@code ZELLE 8812 TO ANN LEE}. */
    private List<Word> readName() {
        List<Word> words = new ArrayList<>();
        boolean named = false;
        while (next < tokens.size()) {
            Word whole = tokens.get(next);
            Word token = WebAddresses.withoutDomain(Codes.withoutGluedNumber(whole));
            int noise = words.isEmpty() || isOwnNumber(words, token) ? 0 : noiseLength(token, named);
            if (noise > 0 && named && !mayFollowUnknownLeadIn(words, token)) {
                break;
            }
            next += Math.max(1, noise);
            if (noise == 0) {
                words.add(token);
                named |= !isBanking(token);
                if (named && !token.equals(whole)) {
                    break;
                }
            }
        }
        return words;
    }

    /** How many of the next words are no part of a name. */
    private int noiseLength(Word token, boolean named) {
        if (Codes.isDayAndMonth(tokens, next)) {
            return 2;
        }
        if (Codes.isCode(token) || (named && WebAddresses.isOne(tokens.get(next)))) {
            return 1;
        }
        int trailer = TRAILERS.lengthAt(tokens, next);
        boolean labelsANumber = trailer > 0 && WordKind.NUMBER_LABEL.has(tokens.get(next + trailer - 1));
        return named || labelsANumber ? trailer : 0;
    }

    private static boolean isOwnNumber(List<Word> words, Word token) {
        return token.letters() == 0
                && !Codes.isDate(token)
                && WordKind.NUMBERED.has(words.get(0))
                && (words.size() == 1 || (words.size() == 2 && WordKind.BANKING.has(words.get(1))));
    }

    /** One word and then a date or a card's number may be a bank's "purchase" in a language that we lack. */
    private static boolean mayFollowUnknownLeadIn(List<Word> words, Word token) {
        return words.size() == 1 && token.digits() > 0 && (Codes.isDate(token) || Codes.isMasked(token));
    }

    private List<Word> tidied(List<Word> words) {
        if (words.isEmpty()) {
            return words;
        }
        Phrase alias = ALIASES.at(words, 0);
        if (alias != null) {
            return Word.split(alias.heading());
        }
        boolean stutters = words.size() > 1
                && words.get(1).gap() == Gap.STAR
                && words.get(1).folded().startsWith(words.get(0).folded());
        List<Word> kept = Places.withoutTrailingPlace(stutters ? words.subList(1, words.size()) : words);
        int end = kept.size();
        while (end > 1 && isLeftHanging(kept.get(end - 1), next < tokens.size())) {
            end--;
        }
        return kept.subList(0, end);
    }

    private static boolean isLeftHanging(Word last, boolean beforeCode) {
        return WordKind.LEGAL_FORM.has(last) || (beforeCode && WordKind.NUMBER_LABEL.has(last));
    }
}
