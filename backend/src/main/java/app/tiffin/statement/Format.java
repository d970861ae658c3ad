package app.tiffin.statement;

import app.tiffin.statement.value.Spelled;

/** The kind of a file, as its content shows. */
public enum Format implements Spelled {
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
}
