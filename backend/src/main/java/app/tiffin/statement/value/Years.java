package app.tiffin.statement.value;

/** The years that a statement's dates can have. */
public final class Years {

    private static final int FIRST = 1950;
    private static final int LAST = 2099;
    private static final int FIRST_SHORT_YEAR_OF_LAST_CENTURY = 70;

    private Years() {}

    /** 1999 for 99, and 2026 for 26. */
    public static int full(int twoDigits) {
        return twoDigits + (twoDigits < FIRST_SHORT_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }

    public static boolean isPlausible(int year) {
        return year >= FIRST && year <= LAST;
    }
}
