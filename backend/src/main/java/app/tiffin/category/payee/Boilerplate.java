package app.tiffin.category.payee;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one bank writes before and after merchants' names, learned from its texts. Words count as boilerplate when they
 * stand beside several different names, of which some are plainly merchants by themselves. A merchant's own name never
 * does, however frequent it is: beside it stand only branches and towns.
 */
public final class Boilerplate {

    public static final Boilerplate NONE = new Boilerplate(Set.of(), Set.of());

    private static final int LONGEST_LEAD_IN = 6;
    private static final int FEWEST_NEIGHBOURS = 3;
    private static final int FEWEST_MERCHANTS = 2;
    private static final double LEAST_SHARE_OF_MERCHANTS = 0.25;

    private final Set<List<String>> leadIns;

    /** Words with which a name has ended. */
    private final Set<String> endMarkers;

    /** The first words of the names that some words stand beside. */
    private record Neighbours(Set<String> all, Set<String> merchants) {

        Neighbours() {
            this(new HashSet<>(), new HashSet<>());
        }

        void add(List<Word> name, boolean isMerchant) {
            String first = name.get(name.size() > 1 && WordKind.FILLER.has(name.get(0)) ? 1 : 0)
                    .folded();
            all.add(first);
            if (isMerchant) {
                merchants.add(first);
            }
        }

        boolean showBoilerplate() {
            return all.size() >= FEWEST_NEIGHBOURS
                    && merchants.size() >= Math.max(FEWEST_MERCHANTS, LEAST_SHARE_OF_MERCHANTS * all.size());
        }
    }

    private Boilerplate(Set<List<String>> leadIns, Set<String> endMarkers) {
        this.leadIns = leadIns;
        this.endMarkers = endMarkers;
    }

    public static Boilerplate learnedFrom(Collection<String> texts) {
        List<Descriptor> descriptors = texts.stream().map(Descriptor::of).toList();
        Boilerplate before = new Boilerplate(learnLeadIns(descriptors), Set.of());
        if (!before.leadIns.isEmpty()) {
            descriptors =
                    texts.stream().map(text -> Descriptor.of(text, before)).toList();
        }
        return new Boilerplate(before.leadIns, learnEndMarkers(descriptors));
    }

    /** How many words the longest learned lead-in there has, with any numbers inside it: 0 where there is none. */
    int leadInLengthAt(List<Word> words, int start) {
        List<String> phrase = new ArrayList<>();
        int length = 0;
        for (int at = start; at < words.size() && phrase.size() < LONGEST_LEAD_IN && !leadIns.isEmpty(); at++) {
            if (!Codes.isCode(words.get(at))) {
                phrase.add(words.get(at).folded());
                length = leadIns.contains(phrase) ? at + 1 - start : length;
            }
        }
        return length;
    }

    /** A learned town may be inside a name too, where a trade word follows it. */
    boolean endsNameAt(List<Word> words, int at) {
        return endMarkers.contains(words.get(at).folded())
                && !Places.isTied(words, at)
                && !(at + 1 < words.size() && Trades.isTrade(words.get(at + 1)));
    }

    private static Set<List<String>> learnLeadIns(List<Descriptor> descriptors) {
        Map<List<String>, Neighbours> candidates = new HashMap<>();
        for (Descriptor descriptor : descriptors) {
            List<Word> words = descriptor.afterLeadIn();
            if (Chain.startOf(descriptor.nameField()) != null) {
                continue;
            }
            List<String> phrase = new ArrayList<>();
            boolean hasOwnWord = false;
            for (int at = 0; at + 1 < words.size() && phrase.size() < LONGEST_LEAD_IN; at++) {
                Word word = words.get(at);
                if (Trades.isTrade(word) && !WordKind.BANKING.has(word)) {
                    break;
                }
                hasOwnWord |= !Codes.isCode(word) && mayBeBoilerplate(word);
                if (!Codes.isCode(word)) {
                    phrase.add(word.folded());
                }
                if (hasOwnWord && !Codes.isCode(words.get(at + 1))) {
                    List<Word> name = untilCode(words.subList(at + 1, words.size()));
                    candidates
                            .computeIfAbsent(List.copyOf(phrase), none -> new Neighbours())
                            .add(name, startsWithMerchant(name));
                }
            }
        }
        return confirmed(candidates);
    }

    private static Set<String> learnEndMarkers(List<Descriptor> descriptors) {
        Map<String, Neighbours> candidates = new HashMap<>();
        for (Descriptor descriptor : descriptors) {
            List<Word> words = descriptor.nameField();
            for (int at = 1; at < words.size(); at++) {
                if (words.get(at).digits() == 0 && mayBeBoilerplate(words.get(at)) && !Places.isTied(words, at)) {
                    List<Word> name = words.subList(0, at);
                    candidates
                            .computeIfAbsent(words.get(at).folded(), none -> new Neighbours())
                            .add(name, isWholeMerchant(name));
                }
            }
        }
        return confirmed(candidates);
    }

    private static <T> Set<T> confirmed(Map<T, Neighbours> candidates) {
        candidates.values().removeIf(neighbours -> !neighbours.showBoilerplate());
        return Set.copyOf(candidates.keySet());
    }

    /** Articles, trades and towns are never boilerplate, though they stand beside many names. */
    private static boolean mayBeBoilerplate(Word word) {
        return !WordKind.FILLER.has(word)
                && !WordKind.CONNECTIVE.has(word)
                && !Trades.isBusinessWord(word)
                && Places.townLengthAt(List.of(word), 0) == 0;
    }

    private static List<Word> untilCode(List<Word> words) {
        return words.stream().takeWhile(word -> !Codes.isCode(word)).toList();
    }

    /** "Lantern Noodles" is one, but "Noodles" and "Central Station" may be the rest of a name. */
    private static boolean startsWithMerchant(List<Word> name) {
        int tradeEnd = Trades.end(name);
        return Chain.startOf(name) != null || (tradeEnd > 1 && !Trades.isBusinessWord(name.get(tradeEnd - 2)));
    }

    private static boolean isWholeMerchant(List<Word> name) {
        Chain chain = Chain.startOf(name);
        return (chain != null && chain.length() == name.size()) || (name.size() > 1 && Trades.isTrade(Word.last(name)));
    }
}
