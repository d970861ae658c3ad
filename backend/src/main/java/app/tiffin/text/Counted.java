package app.tiffin.text;

import java.util.Locale;

/** Numbers in sentences. */
public final class Counted {

    private Counted() {}

    /** "1 row", "1,200 rows". */
    public static String rows(long count) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? "row" : "rows");
    }
}
