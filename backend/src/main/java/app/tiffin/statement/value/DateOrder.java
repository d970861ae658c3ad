package app.tiffin.statement.value;

/** The order of the parts of a date that is written in numbers alone. */
public enum DateOrder implements Spelled {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
