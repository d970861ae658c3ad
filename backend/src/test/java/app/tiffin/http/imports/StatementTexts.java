package app.tiffin.http.imports;

import java.math.BigDecimal;
import java.util.List;

/** Small statements, as text. */
final class StatementTexts {

    private StatementTexts() {}

    static String csv(String... lines) {
        return "Date,Description,Amount\n" + String.join("\n", lines) + "\n";
    }

    /** Three purchases of 10.00 in a month of 2026, with the running balance. */
    static String month(int number, String opening) {
        StringBuilder text = new StringBuilder("Date,Description,Amount,Balance\n");
        BigDecimal balance = new BigDecimal(opening);
        for (String day : List.of("01", "14", "28")) {
            balance = balance.subtract(BigDecimal.TEN);
            text.append("2026-0%d-%s,CORNER BAKERY,-10.00,%s\n".formatted(number, day, balance));
        }
        return text.toString();
    }

    static String ofx(String number) {
        return "OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>"
                + number
                + "</BANKACCTFROM><BANKTRANLIST><STMTTRN><DTPOSTED>20260214<TRNAMT>-10.00<FITID>1<NAME>CORNER BAKERY</STMTTRN>"
                + "</BANKTRANLIST></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>";
    }
}
