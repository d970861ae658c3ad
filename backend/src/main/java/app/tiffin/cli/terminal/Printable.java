package app.tiffin.cli.terminal;

/** Users' text, made safe for a terminal. */
public final class Printable {

    private Printable() {}

    /** The text on one line, with a space for each character that could move the cursor or reorder the line. */
    public static String of(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        text.codePoints().forEach(point -> printable.appendCodePoint(steersTerminal(point) ? ' ' : point));
        return printable.toString();
    }

    private static boolean steersTerminal(int point) {
        boolean breaksLine = point == 0x2028 || point == 0x2029;
        boolean changesDirection = (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
        return Character.isISOControl(point) || breaksLine || changesDirection;
    }
}
