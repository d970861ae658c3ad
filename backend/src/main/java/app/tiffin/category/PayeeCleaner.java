package app.tiffin.category;

import app.tiffin.category.payee.Boilerplate;
import app.tiffin.category.payee.Descriptor;
import app.tiffin.statement.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names the payees of many rows, for one thread. A merchant's rows mostly differ in store numbers and references alone,
 * and of those only the length and a leading zero matter, so each such wording is cleaned once.
 */
public final class PayeeCleaner {

    private static final int SHORTEST_NUMBER = 3;
    private static final int LONGEST_INITIALS = 4;
    private static final int MOST_REMEMBERED = 20_000;

    /** Boilerplate is common, so this many texts of the file, and as many of the account, show it. */
    private static final int SAMPLE = 400;

    /** What no person writes in a payee's name: a processor's star, a store number, a reference, a phone number or a long word in capitals. */
    private static final Pattern BANK_CODE =
            Pattern.compile("\\*|#\\s?\\d{3}|\\d{5}|\\d{3}-\\d{3}|\\b0\\d{3}|[A-Z]{6}");

    private final Boilerplate boilerplate;
    private final Map<String, String> nameByWording = new HashMap<>();

    /** Cleans each text by itself, as {@link Payees#clean} does. */
    public PayeeCleaner() {
        this(Boilerplate.NONE);
    }

    private PayeeCleaner(Boilerplate boilerplate) {
        this.boilerplate = boilerplate;
    }

    /**
     * For naming the rows of one file, without the boilerplate that its bank puts around names.
     *
     * @param earlierDescriptions the bank's texts of transactions that the file's accounts already hold
     */
    public static PayeeCleaner forRows(List<Row> rows, Collection<String> earlierDescriptions) {
        Set<String> texts = new HashSet<>();
        for (Row row : sample(rows)) {
            texts.add(
                    withoutNumbers(row.name() != null && isBankText(row.name(), row) ? row.name() : row.description()));
        }
        for (String description : sample(List.copyOf(earlierDescriptions))) {
            texts.add(withoutNumbers(description));
        }
        return new PayeeCleaner(Boilerplate.learnedFrom(texts));
    }

    /** The row's payee as a person would write it. A name that a person did write is kept. */
    public String nameOf(Row row) {
        String name = row.name();
        if (name == null) {
            return clean(row.description());
        }
        return isBankText(name, row) ? clean(name) : name;
    }

    String clean(String description) {
        String wording = withoutNumbers(description);
        String name = nameByWording.get(wording);
        if (name == null) {
            name = Descriptor.of(description, boilerplate).displayName();
            // A name that keeps its number, as "Check 1042" does, is this row's alone.
            if (nameByWording.size() < MOST_REMEMBERED && !keepsANumber(name)) {
                nameByWording.put(wording, name);
            }
        }
        return name;
    }

    private static <T> List<T> sample(List<T> all) {
        List<T> sample = new ArrayList<>();
        for (int at = 0; at < all.size(); at += 1 + all.size() / SAMPLE) {
            sample.add(all.get(at));
        }
        return sample;
    }

    private static boolean isBankText(String name, Row row) {
        int capitalsAhead = 0;
        for (int at = 0; at < name.length(); at++) {
            capitalsAhead += Character.isUpperCase(name.charAt(at)) ? 1 : 0;
            capitalsAhead -= Character.isLowerCase(name.charAt(at)) ? 1 : 0;
        }
        return capitalsAhead > LONGEST_INITIALS
                || name.equals(row.description())
                || BANK_CODE.matcher(name).find();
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
            if (number && at - start >= SHORTEST_NUMBER && !Descriptor.isName(description, start, at)) {
                Arrays.fill(text, text[start] == '0' ? start + 1 : start, at, '1');
            }
            start = at + 1;
            number = true;
        }
        return new String(text);
    }
}
