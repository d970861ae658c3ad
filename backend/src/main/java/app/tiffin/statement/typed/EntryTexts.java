package app.tiffin.statement.typed;

import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.WordListLine;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts an entry's texts together. */
public final class EntryTexts {

    private static final List<WordListLine> CODES = WordListLine.read("codes.txt");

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

    /** The texts of an entry that has a name and a message. A name that the message starts with was cut to fit its field. */
    public static Wording wording(String description, String name, String message) {
        if (message.isEmpty() || message.startsWith(name)) {
            String whole = description.contains(name) ? "" : name;
            return new Wording(description).name(whole).notes(whole);
        }
        String payee = Cells.isNumbering(name) || !Cue.of(name).isEmpty() ? message : name;
        return new Wording(description).name(payee).notes(Wording.notesBeside(payee, name, message));
    }

    /** Some banks list their balances among the entries. */
    public static @Nullable Unbooked unbooked(String name, String message) {
        return Cue.of(name.isEmpty() ? message : name).contains(Cue.BALANCE) ? Unbooked.BALANCE : null;
    }

    /** What the bank's code says, or nothing. */
    public static String nameOfCode(String code) {
        return CODES.stream()
                .filter(name -> name.words().contains(code))
                .map(WordListLine::label)
                .collect(Collectors.joining());
    }
}
