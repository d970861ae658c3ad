package app.tiffin.statement.value;

import java.util.Locale;

/** A value that an answer can name. */
public interface Spelled {

    String name();

    /** As an answer spells it. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The character that stands for it too, if one does. */
    default char character() {
        return 0;
    }
}
