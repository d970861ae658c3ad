package app.tiffin.statement.rows;

import app.tiffin.statement.value.Cells;

/** The user's own rows, as a question shows them. */
final class Examples {

    private static final int DESCRIPTION_LENGTH = 40;

    private Examples() {}

    static String of(Entry entry, String reading) {
        return entry.description().isEmpty()
                ? reading
                : Cells.shortened(entry.description(), DESCRIPTION_LENGTH) + ": " + reading;
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
