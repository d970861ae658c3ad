package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;
import app.tiffin.statement.Row;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * {@link Payees#clean} for the many rows of one file. A merchant's rows mostly differ in store numbers and references
 * alone, and of those only the length and a leading zero matter, so each such wording is cleaned once.
 */
public final class PayeeCleaner {

    private static final int SHORTEST_NUMBER = 3;
    private static final int MOST_REMEMBERED = 20_000;

    private final Map<String, String> nameByWording = new HashMap<>();

    /**
     * For naming the rows of one file.
     *
     * @param earlierDescriptions the bank's texts of transactions that the file's accounts already hold
     */
    public static PayeeCleaner forRows(List<Row> rows, Collection<String> earlierDescriptions) {
        return new PayeeCleaner();
    }

    /** The row's payee as a person would write it; empty only where the row has no text. */
    public String nameOf(Row row) {
        return row.name() != null ? row.name() : clean(row.description());
    }

    public String clean(String description) {
        String wording = withoutNumbers(description);
        String name = nameByWording.get(wording);
        if (name == null) {
            name = Payees.clean(description);
            // A name that keeps its number, as "Check 1042" does, is this row's alone.
            if (nameByWording.size() < MOST_REMEMBERED && !keepsANumber(name)) {
                nameByWording.put(wording, name);
            }
        }
        return name;
    }

    /** The few digits of 7-Eleven or Forever 21 are in the wording too, so such a name holds for all its rows. */
    private static boolean keepsANumber(String name) {
        int digits = 0;
        for (int at = 0; at < name.length() && digits < SHORTEST_NUMBER; at++) {
            digits = Character.isDigit(name.charAt(at)) ? digits + 1 : 0;
        }
        return digits == SHORTEST_NUMBER;
    }

    private static String withoutNumbers(String description) {
        char[] text = description.toCharArray();
        int start = 0;
        boolean number = true;
        for (int at = 0; at <= text.length; at++) {
            if (at < text.length && text[at] != ' ' && text[at] != '#') {
                number &= text[at] >= '0' && text[at] <= '9';
                continue;
            }
            if (number && at - start >= SHORTEST_NUMBER && !Descriptor.isName(description.substring(start, at))) {
                Arrays.fill(text, text[start] == '0' ? start + 1 : start, at, '1');
            }
            start = at + 1;
            number = true;
        }
        return new String(text);
    }
}
