package app.tiffin.statement;

import java.util.Locale;

/** The kind of a file, as its content shows. */
public enum Format {
    CSV,
    OFX,
    QIF,
    CAMT,
    MT940,
    XLSX,
    XLS,
    ODS,
    HTML,
    PDF,
    ZIP;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
