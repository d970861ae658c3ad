package app.tiffin.category;

import app.tiffin.category.payee.Boilerplate;
import app.tiffin.category.payee.Descriptor;
import app.tiffin.statement.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names the payees of many rows, for one thread.
 */
public final class PayeeCleaner {

    private static final int LONGEST_INITIALS = 4;

    /** Boilerplate is common, so this many texts of the file, and as many of the account, show it. */
    private static final int SAMPLE = 400;

    /** What no person writes in a payee's name: a processor's star, a store number, a reference, a phone number or a long word in capitals. */
    private static final Pattern BANK_CODE =
            Pattern.compile("\\*|#\\s?\\d{3}|\\d{5}|\\d{3}-\\d{3}|\\b0\\d{3}|[A-Z]{6}");

    private final ByWording<String> names;

    /** Cleans each text by itself, as {@link Payees#clean} does. */
    public PayeeCleaner() {
        this(Boilerplate.NONE);
    }

    private PayeeCleaner(Boilerplate boilerplate) {
        names = new ByWording<>(text -> Descriptor.of(text, boilerplate).displayName(), name -> name);
    }

    /**
     * For naming the rows of one file, without the boilerplate that its bank puts around names.
     *
     * @param earlierDescriptions the bank's texts of transactions that the file's accounts already hold
     */
    public static PayeeCleaner forRows(List<Row> rows, Collection<String> earlierDescriptions) {
        Set<String> texts = new HashSet<>();
        for (Row row : sample(rows)) {
            texts.add(ByWording.wordingOf(
                    row.name() != null && isBankText(row.name(), row) ? row.name() : row.description()));
        }
        for (String description : sample(List.copyOf(earlierDescriptions))) {
            texts.add(ByWording.wordingOf(description));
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
        return names.read(description);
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
}
