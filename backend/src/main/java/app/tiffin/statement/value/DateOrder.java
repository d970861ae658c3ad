package app.tiffin.statement.value;

import java.util.Locale;

/** The order of the parts of a date that is written in numbers alone. */
public enum DateOrder {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
