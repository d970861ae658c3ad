package app.tiffin.statement.typed;

import app.tiffin.statement.value.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The fields of one transaction or balance, by name. A name may repeat, and an absent field reads as empty. */
public final class NamedFields {

    /** A batch may list thousands of payments, of which the first few describe it well enough. */
    private static final int MOST_VALUES = 20;

    private static final int MOST_NAMES = 1_000;

    private final Map<String, List<String>> values = new HashMap<>();

    public void add(String name, String value) {
        if (values.size() < MOST_NAMES || values.containsKey(name)) {
            List<String> earlier = values.computeIfAbsent(name, absent -> new ArrayList<>(1));
            if (earlier.size() < MOST_VALUES) {
                earlier.add(value);
            }
        }
    }

    /** The first value that is not blank, of the first name that has one. */
    public String first(String... names) {
        for (String name : names) {
            List<String> all = values.get(name);
            for (int at = 0; all != null && at < all.size(); at++) {
                String tidy = Cells.tidy(all.get(at));
                if (!tidy.isEmpty()) {
                    return tidy;
                }
            }
        }
        return "";
    }

    /** The name's values that are not blank, joined by the separator. */
    public String joined(String name, String separator) {
        List<String> all = values.get(name);
        return all == null
                ? ""
                : all.stream()
                        .map(Cells::tidy)
                        .filter(value -> !value.isEmpty())
                        .collect(Collectors.joining(separator));
    }

    public int count(String name) {
        return values.getOrDefault(name, List.of()).size();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }
}
