package app.tiffin.category.payee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A merchant's name, reduced to what comparing needs. */
public final class MerchantName {

    /** Banks cut names off, but a shorter beginning than this may be a word of its own: Star, Starbucks. */
    private static final int SHORTEST_CUT_NAME = 12;

    private final String key;
    private final List<String> words = new ArrayList<>();
    private final List<String> core = new ArrayList<>();
    private final String joinedCore;
    private final boolean distinctive;
    private final List<String> details;
    private final List<String> numbers;

    public MerchantName(Descriptor descriptor) {
        Descriptor settled = descriptor.settled();
        List<Word> name = settled.name();
        StringBuilder joined = new StringBuilder();
        for (Word token : name) {
            words.add(token.folded());
            if (!WordKind.FILLER.has(token)) {
                joined.append(token.folded());
                if (!core.isEmpty() || !Descriptor.isBanking(token)) {
                    core.add(token.folded());
                }
            }
        }
        key = joined.isEmpty() ? settled.displayName().toLowerCase(Locale.ROOT) : joined.toString();
        joinedCore = String.join("", core);
        distinctive = (!distinctiveWords(name).isEmpty() || isPairOfTradeWords(name)) && !isNumberedAccount(descriptor);
        numbers = distinctive ? List.of() : descriptor.numbers();
        details = distinctiveWords(descriptor.details());
        details.removeIf(word -> word.chars().anyMatch(Character::isDigit) || word.length() < 3);
    }

    public static MerchantName of(String text) {
        return new MerchantName(Descriptor.of(text));
    }

    public String key() {
        return key;
    }

    /** The folded words of the name. */
    public List<String> words() {
        return Collections.unmodifiableList(words);
    }

    /** Whether it says who was paid, as "Transfer" and "Market" do not. */
    public boolean isDistinctive() {
        return distinctive;
    }

    public boolean isLike(MerchantName other) {
        if (key.isEmpty() || namesSomeoneElseAfterTheCodes(other) || hasOtherNumbers(other)) {
            return false;
        }
        return key.equals(other.key) || begins(other) || other.begins(this);
    }

    /** Equal names are alike to the same others. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MerchantName name
                && key.equals(name.key)
                && words.equals(name.words)
                && core.equals(name.core)
                && distinctive == name.distinctive
                && details.equals(name.details)
                && numbers.equals(name.numbers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, details, numbers);
    }

    /** What was taken for the name may be the bank's own words, with the merchant after the number. */
    private boolean namesSomeoneElseAfterTheCodes(MerchantName other) {
        return !details.isEmpty()
                && !other.details.isEmpty()
                && details.stream().noneMatch(other::hasDetail);
    }

    private boolean hasDetail(String word) {
        return details.stream().anyMatch(detail -> detail.startsWith(word) || word.startsWith(detail));
    }

    /** Where the words say nothing, as in "Transfer 0412", the numbers are all there is to go by. */
    private boolean hasOtherNumbers(MerchantName other) {
        return !numbers.isEmpty() && !other.numbers.isEmpty() && !numbers.equals(other.numbers);
    }

    private boolean begins(MerchantName longer) {
        if (!distinctive || joinedCore.length() < 2 || !longer.joinedCore.startsWith(joinedCore)) {
            return false;
        }
        int wordEnd = 0;
        for (int at = 0; wordEnd < joinedCore.length(); at++) {
            wordEnd += longer.core.get(at).length();
        }
        boolean plural = wordEnd == joinedCore.length() + 1 && longer.joinedCore.charAt(wordEnd - 1) == 's';
        return wordEnd == joinedCore.length() || plural || joinedCore.length() >= SHORTEST_CUT_NAME;
    }

    /** In "Transfer to Sav 1234" only the number says which account it is. */
    private static boolean isNumberedAccount(Descriptor descriptor) {
        List<Word> name = descriptor.name();
        return name.stream().anyMatch(WordKind.PREPOSITION::has)
                && name.stream().filter(Descriptor::isDistinctive).allMatch(WordKind.OWN_ACCOUNT::has)
                && !descriptor.numbers().isEmpty();
    }

    /** City Water and Metro Fare are names, though none of their words is. */
    private static boolean isPairOfTradeWords(List<Word> name) {
        return name.stream().filter(WordKind.GENERIC::has).count() >= 2;
    }

    private static List<String> distinctiveWords(List<Word> words) {
        List<String> found = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            Word word = words.get(at);
            int town = Places.townLengthAt(words, at);
            boolean townAlone = town > 0 && (at > 0 || town == words.size());
            if (!townAlone && Descriptor.isDistinctive(word)) {
                found.add(word.folded());
            }
            at += townAlone ? town : 1;
        }
        return found;
    }
}
