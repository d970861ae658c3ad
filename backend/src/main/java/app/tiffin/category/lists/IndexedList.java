package app.tiffin.category.lists;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A long list, looked up by its entries' {@link LookupKey}. To start quickly it is read on first use, and then only the
 * entries that begin with the same two letters as a word asked for are indexed. Safe to share between threads.
 */
public final class IndexedList {

    /** Well-known merchants, as people write them. */
    public static final IndexedList MERCHANTS = new IndexedList("knowledge/merchants.txt");

    /** The many chains on the map, some of which are also common words and surnames. */
    public static final IndexedList BRANDS = new IndexedList("knowledge/brands.txt");

    public static final IndexedList TRADE_WORDS = new IndexedList("knowledge/trade-words.txt");
    public static final IndexedList BANK_WORDS = new IndexedList("knowledge/bank-words.txt");
    public static final IndexedList TOWNS = new IndexedList("payee/towns.txt");

    private final String resource;
    private final Map<Integer, NavigableMap<String, ListEntry>> indexed = new ConcurrentHashMap<>();
    private @Nullable Map<Integer, List<String>> unindexed;

    private IndexedList(String resource) {
        this.resource = resource;
    }

    public @Nullable ListEntry find(String letters) {
        return group(letters).get(letters);
    }

    /** The entries that are longer than these letters and begin with them, in alphabetical order. */
    public Collection<ListEntry> completions(String letters) {
        return group(letters)
                .subMap(letters, false, letters + Character.MAX_VALUE, false)
                .values();
    }

    private NavigableMap<String, ListEntry> group(String letters) {
        int group = groupOf(letters);
        NavigableMap<String, ListEntry> entries = indexed.get(group);
        return entries != null ? entries : index(group);
    }

    private synchronized NavigableMap<String, ListEntry> index(int group) {
        if (unindexed == null) {
            unindexed = read();
        }
        NavigableMap<String, ListEntry> entries = new TreeMap<>();
        List<String> headingsAndTexts = unindexed.getOrDefault(group, List.of());
        for (int at = 0; at < headingsAndTexts.size(); at += 2) {
            ListEntry entry = ListEntry.of(headingsAndTexts.get(at), headingsAndTexts.get(at + 1));
            ListEntry earlier = entries.get(entry.letters());
            entries.put(entry.letters(), earlier == null ? entry : earlier.alsoUnder(entry.headings()));
        }
        indexed.put(group, entries);
        return entries;
    }

    private Map<Integer, List<String>> read() {
        Map<Integer, List<String>> groups = new HashMap<>();
        ListFile.read(resource, (heading, text) -> {
            boolean plainStart = text.length() > 1 && isPlainLetter(text.charAt(0)) && isPlainLetter(text.charAt(1));
            List<String> group =
                    groups.computeIfAbsent(groupOf(plainStart ? text : LookupKey.of(text)), none -> new ArrayList<>());
            group.add(heading);
            group.add(text);
        });
        return groups;
    }

    private static boolean isPlainLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    /** The last five bits of a letter are the same in both cases. */
    private static int groupOf(String text) {
        return text.length() < 2 ? 0 : text.charAt(0) % 32 * 32 + text.charAt(1) % 32;
    }
}
