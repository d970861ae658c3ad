package app.tiffin.category.payee;

import app.tiffin.category.lists.IndexedList;
import app.tiffin.category.lists.ListEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words that name a trade, such as "bakery". Most merchants' names end with theirs. */
final class Trades {

    private Trades() {}

    static boolean isTrade(Word word) {
        ListEntry entry = entry(word);
        return entry != null && !entry.isWeak();
    }

    /** Whether it is a usual part of a business's name, and so is no town and no bank's word. */
    static boolean isBusinessWord(Word word) {
        return entry(word) != null || WordKind.GENERIC.has(word) || WordKind.BUSINESS.has(word);
    }

    /** The position after the last trade word: 0 where there is none. */
    static int end(List<Word> words) {
        int end = words.size();
        while (end > 0 && !isTrade(words.get(end - 1))) {
            end--;
        }
        return end;
    }

    private static @Nullable ListEntry entry(Word word) {
        String letters = word.folded();
        ListEntry entry = IndexedList.TRADE_WORDS.find(letters);
        return entry == null && letters.length() > 4 && letters.endsWith("s")
                ? IndexedList.TRADE_WORDS.find(letters.substring(0, letters.length() - 1))
                : entry;
    }
}
