package app.tiffin.category.payee;

import app.tiffin.category.lists.IndexedList;
import app.tiffin.category.lists.ListEntry;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A known merchant at the start of a name.
 *
 * @param spelling as the merchant writes it
 * @param length how many of the name's words stand for it
 */
record Chain(String spelling, int length) {

    private static final int MOST_WORDS = 5;

    /** Banks' fields hold at least so many letters, so a shorter name was not cut off. */
    private static final int SHORTEST_CUT_NAME = 11;

    /** A shorter brand from the map data is too often someone else's name as well. */
    private static final int SHORTEST_BRAND = 7;

    /** The longest that fits, also where the bank cut it off in mid-word. */
    static @Nullable Chain startOf(List<Word> name) {
        int start = name.size() > 1 && name.get(0).folded().equals("the") ? 1 : 0;
        for (int end = Math.min(name.size(), MOST_WORDS); end > start; end--) {
            ListEntry entry = entryFor(name.subList(0, end));
            if (entry != null) {
                return new Chain(entry.text(), end);
            }
            entry = start == 1 && end > 2 ? entryFor(name.subList(1, end)) : null;
            if (entry != null) {
                return new Chain("The " + entry.text(), end);
            }
        }
        return null;
    }

    private static @Nullable ListEntry entryFor(List<Word> words) {
        String letters = Word.joined(words);
        ListEntry entry = IndexedList.MERCHANTS.find(letters);
        if (entry == null && letters.length() >= SHORTEST_BRAND && hasOwnWord(words)) {
            entry = IndexedList.BRANDS.find(letters);
        }
        if (entry == null && letters.length() >= SHORTEST_CUT_NAME && !Trades.isBusinessWord(Word.last(words))) {
            entry = completion(IndexedList.MERCHANTS.completions(letters), words);
            if (entry == null && hasOwnWord(words)) {
                entry = completion(IndexedList.BRANDS.completions(letters), words);
            }
        }
        return entry == null || entry.isWeak() ? null : entry;
    }

    /**
     * Whether the name has a distinctive word. A generic one such as Corner Bakery is often not the chain of that name.
     */
    private static boolean hasOwnWord(List<Word> words) {
        for (Word word : words) {
            if (word.letters() > 0 && Descriptor.isDistinctive(word) && !Trades.isBusinessWord(word)) {
                return true;
            }
        }
        return false;
    }

    /** The one name that all candidates begin with, unless the text ends where one of its words does. */
    private static @Nullable ListEntry completion(Collection<ListEntry> candidates, List<Word> cut) {
        if (candidates.isEmpty()) {
            return null;
        }
        ListEntry first = candidates.iterator().next();
        List<Word> whole = Word.split(first.text());
        String letters = Word.joined(cut);
        for (int end = 1; end < whole.size(); end++) {
            if (Word.joined(whole.subList(0, end)).equals(letters)) {
                return null;
            }
        }
        return candidates.stream().allMatch(other -> other.letters().startsWith(first.letters())) ? first : null;
    }
}
