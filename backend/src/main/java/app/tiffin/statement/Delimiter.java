package app.tiffin.statement;

import app.tiffin.statement.value.Spelled;

/** The character that separates the cells of a line. */
public enum Delimiter implements Spelled {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|');

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    @Override
    public char character() {
        return character;
    }
}
