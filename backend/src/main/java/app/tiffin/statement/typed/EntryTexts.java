package app.tiffin.statement.typed;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;

/** Puts an entry's texts together. */
public final class EntryTexts {

    private EntryTexts() {}

    /**
     * The description of an entry that has a name and a message: both, or the one that holds the other. The name alone
     * would not do, since many banks put only the kind of payment there. This is part of a row's identity, and must never
     * change.
     */
    public static String description(String name, String message) {
        if (message.contains(name)) {
            return message;
        }
        return name.contains(message) ? name : name + " " + message;
    }

    /** The text that names the payee. A name that the message starts with was cut to fit its field. */
    static String payee(String name, String message) {
        if (message.isEmpty() || message.startsWith(name)) {
            return "";
        }
        return Cells.isNumbering(name) || !Cue.of(name).isEmpty() ? message : name;
    }

    /** The texts that add something to what is shown already, and to each other. */
    public static String notes(String shown, String... texts) {
        String notes = "";
        for (String text : texts) {
            if (!shown.contains(text) && !notes.contains(text)) {
                notes = notes.isEmpty() ? text : notes + " · " + text;
            }
        }
        return notes;
    }
}
