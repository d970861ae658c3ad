package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * Names what a row is paired with: a transaction ({@code 17}), the transactions of a purchase in parts ({@code 17+18}),
 * or another file's row that has none ({@code IMPORT/LINE}). Keys are stored.
 */
public final class EntryKeys {

    private EntryKeys() {}

    public static String of(long transactionId) {
        return Long.toString(transactionId);
    }

    public static String of(BankRow row) {
        return row.statement().importId() + "/" + row.line();
    }

    static boolean isOfARow(String key) {
        return key.contains("/");
    }

    static String joined(Stream<String> keys) {
        return keys.collect(joining("+"));
    }

    static List<String> parts(String key) {
        return List.of(key.split("\\+"));
    }

    public static List<Long> transactionIds(String key) {
        return parts(key).stream()
                .filter(part -> !isOfARow(part))
                .map(Long::valueOf)
                .toList();
    }
}
