package app.tiffin.statement.pdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code samples/savings-december.pdf} again. It is run by hand, from the project's root. */
public final class SamplePdf {

    private static final List<String> TABLE = List.of(
            "Date|Description|Withdrawals|Deposits|Balance",
            "Dec 1|Beginning balance|||8,731.59",
            "Dec 3|MOBILE CHECK DEPOSIT||150.00|8,881.59",
            "|Reference 0049921|||",
            "Dec 9|ATM WITHDRAWAL|60.00||",
            "|SE Hawthorne Blvd, Portland OR|||",
            "|ATM FEE|2.50||8,819.09",
            "Dec 14|IRS TREAS 310 TAX REFUND||212.00|9,031.09",
            "Dec 15|Ending balance|||9,031.09");

    private SamplePdf() {}

    public static void main(String[] arguments) throws IOException {
        PdfWriter pdf = new PdfWriter("Helvetica");
        pdf.left(50, 70, 18, "Example Savings Bank");
        pdf.left(50, 100, 10, "Savings account number: 5500127731");
        pdf.left(50, 115, 10, "December 1, 2026 through December 15, 2026");
        pdf.draw("0.5 w 50 676 m 545 676 l S");
        float y = 140;
        for (String line : TABLE) {
            String[] cells = line.split("\\|", -1);
            y += line.endsWith("|||") ? 12 : 20;
            pdf.left(50, y, 9, cells[0]);
            pdf.left(105, y, 9, cells[1]);
            for (int column = 2; column < cells.length; column++) {
                pdf.right(225 + 80 * column, y, 9, cells[column]);
            }
        }
        pdf.left(50, 790, 8, "A made-up statement for Tiffin's demo.");
        Files.write(Path.of("samples/savings-december.pdf"), pdf.bytes());
    }
}
