package app.tiffin.statement.value;

import java.util.Locale;

/** What parts the cents from the whole. The other mark, spaces and apostrophes group thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private final char character;

    DecimalMark(char character) {
        this.character = character;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public char character() {
        return character;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
