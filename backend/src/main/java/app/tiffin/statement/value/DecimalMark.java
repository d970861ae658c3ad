package app.tiffin.statement.value;

import java.util.List;

/** What separates the cents from the whole number. The other mark, spaces and apostrophes group thousands. */
public enum DecimalMark implements Spelled {
    POINT('.'),
    COMMA(',');

    private final char character;

    DecimalMark(char character) {
        this.character = character;
    }

    @Override
    public char character() {
        return character;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** How many of the amounts make sense with this mark only. */
    public long provenBy(List<Numeral> amounts) {
        return amounts.stream().filter(amount -> amount.provenMark() == this).count();
    }
}
