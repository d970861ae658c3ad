package app.tiffin.statement.value;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column's header and what its words mean.
 *
 * @param exact whether the header is a known phrase as a whole, its currency aside
 * @param currency the currency that it names, as in "Amount (EUR)"
 */
public record Heading(
        String text,
        Set<HeaderTerm> terms,
        boolean exact,
        @Nullable String currency) {

    public static final Heading NONE = new Heading("", Set.of(), false, null);

    private static final int LONGEST = 100;
    private static final PhraseTable<HeaderTerm> TERMS = new PhraseTable<>();
    private static final Map<String, LanguageWords> VOCABULARIES = new LinkedHashMap<>();

    private record LanguageWords(Language language, Set<String> keys) {}

    static {
        for (WordListLine list : WordListLine.read("headers.txt")) {
            HeaderTerm term = HeaderTerm.valueOf(list.constantName());
            LanguageWords vocabulary = VOCABULARIES.computeIfAbsent(
                    list.section(), section -> new LanguageWords(Language.parse(section), new HashSet<>()));
            for (String word : list.words()) {
                vocabulary.keys().add(TERMS.add(word, term));
            }
        }
    }

    public static Heading of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return new Heading(text, Set.of(), false, null);
        }
        String mended = mended(text);
        String currency = Currencies.within(mended);
        String bare = Currencies.without(mended);
        Set<HeaderTerm> exact = TERMS.exactly(bare);
        return new Heading(text, exact.isEmpty() ? TERMS.withinCompounds(bare) : exact, !exact.isEmpty(), currency);
    }

    /** The language that knows most of these headers, if any knows two and it tells how a file is written. */
    public static Optional<Language> languageOf(List<String> headers) {
        List<String> keys = headers.stream()
                .map(Currencies::without)
                .map(Letters::key)
                .distinct()
                .toList();
        Language best = null;
        long most = 1;
        for (LanguageWords vocabulary : VOCABULARIES.values()) {
            long known = keys.stream().filter(vocabulary.keys()::contains).count();
            if (known > most) {
                best = vocabulary.language();
                most = known;
            }
        }
        return Optional.ofNullable(best).filter(Language::tellsHabits);
    }

    public boolean has(HeaderTerm... any) {
        for (HeaderTerm term : any) {
            if (terms.contains(term)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The currency of this column where each currency has one. It is empty for "Pesos" beside "Dólares", since many
     * countries have pesos.
     */
    public @Nullable String columnCurrency() {
        if (currency != null || text.isEmpty()) {
            return currency;
        }
        if (Keyword.DOLLARS.isIn(text)) {
            return "usd";
        }
        return Keyword.LOCAL_CURRENCY.isIn(text) ? "" : null;
    }

    public boolean isKnown() {
        return !terms.isEmpty();
    }

    public boolean namesDate() {
        return has(HeaderTerm.TRANSACTION_DATE, HeaderTerm.DATE, HeaderTerm.POSTED_DATE, HeaderTerm.VALUE_DATE);
    }

    public boolean namesAmount() {
        return has(
                HeaderTerm.AMOUNT,
                HeaderTerm.SUM,
                HeaderTerm.GROSS,
                HeaderTerm.NET,
                HeaderTerm.DEBIT,
                HeaderTerm.CREDIT,
                HeaderTerm.DIRECTION);
    }

    /** "Debit/Credit" heads flags at one bank, and signed amounts at another. */
    public boolean namesDirection() {
        return has(HeaderTerm.DIRECTION) || (has(HeaderTerm.DEBIT) && has(HeaderTerm.CREDIT));
    }

    /** Puts back an accented vowel that an earlier program replaced with U+FFFD, if that makes a known word. */
    private static String mended(String text) {
        if (text.indexOf(0xFFFD) < 0) {
            return text;
        }
        return "aeoui"
                .chars()
                .mapToObj(vowel -> text.replace((char) 0xFFFD, (char) vowel))
                .max(Comparator.comparingInt(guess -> TERMS.within(guess).size()))
                .orElse(text);
    }

    /** A header's cells. A loan's principal and interest, and the price of a share, are like rates: money, but not the amount. */
    public static List<Heading> allOf(List<String> texts) {
        boolean hasComponents =
                texts.stream().anyMatch(text -> Keyword.PRINCIPAL.isIn(text) || Keyword.SECURITY.isIn(text));
        return texts.stream()
                .map(Heading::of)
                .map(each -> hasComponents ? each.asComponent() : each)
                .toList();
    }

    /** "Principal and interest" is the whole. */
    private Heading asComponent() {
        boolean component = Keyword.PRINCIPAL.isIn(text) != Keyword.COMPONENT.isIn(text)
                && !has(HeaderTerm.BALANCE, HeaderTerm.CURRENCY, HeaderTerm.DESCRIPTION)
                && !namesDate();
        return component ? new Heading(text, Set.of(HeaderTerm.RATE), true, null) : this;
    }
}
