package app.tiffin.statement;

import java.util.Locale;

/** The character that separates the cells of a line. */
public enum Delimiter {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|');

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public char character() {
        return character;
    }
}
