package app.tiffin.statement.qif;

import app.tiffin.statement.typed.NamedFields;
import java.util.ArrayList;
import java.util.List;

/** The parts of one transaction. Each has a category (S), a memo (E) and an amount ($), mostly in that order. */
final class QifSplits {

    /** Lunch Money takes no more. */
    private static final int MOST_PARTS = 499;

    private final List<NamedFields> parts = new ArrayList<>();

    void add(String name, String value) {
        if ("SE$".contains(name) && parts.size() <= MOST_PARTS) {
            if (parts.isEmpty()
                    || name.equals("S")
                    || parts.get(parts.size() - 1).count(name) > 0) {
                parts.add(new NamedFields());
            }
            parts.get(parts.size() - 1).add(name, value);
        }
    }

    /** None where all have one category, since splitting would then change no total. */
    List<NamedFields> parts() {
        return parts.size() <= MOST_PARTS && categories().size() > 1 ? parts : List.of();
    }

    List<String> categories() {
        return parts.stream()
                .filter(part -> part.count("S") + part.count("$") > 0)
                .map(part -> part.first("S"))
                .distinct()
                .toList();
    }
}
