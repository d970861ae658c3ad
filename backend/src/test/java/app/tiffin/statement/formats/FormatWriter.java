package app.tiffin.statement.formats;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;

/** Writes payments in each format. It picks at random among the ways in which banks write each. */
public enum FormatWriter {
    OFX(TextFiles::ofx),
    QIF(TextFiles::qif),
    CAMT(TextFiles::camt),
    MT940(TextFiles::mt940),
    XLSX(SheetFiles::xlsx),
    XLS(SheetFiles::bareXls),
    ODS(SheetFiles::ods),
    HTML(SheetFiles::html),
    SPREADSHEET_ML(SheetFiles::spreadsheetMl),
    ZIP((payments, random) -> SheetFiles.zip(Map.of("march.ofx", TextFiles.ofx(payments, random))));

    private final BiFunction<List<Payment>, Random, byte[]> writer;

    FormatWriter(BiFunction<List<Payment>, Random, byte[]> writer) {
        this.writer = writer;
    }

    public byte[] write(List<Payment> payments, Random random) {
        return writer.apply(payments, random);
    }
}
