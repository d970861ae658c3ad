package app.tiffin.statement.formats;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the formats that have named fields. */
final class TextFiles {

    private TextFiles() {}

    static byte[] ofx(List<Payment> payments, Random random) {
        boolean xml = random.nextBoolean();
        String end = oneOf(random, "", "\n", "\r\n");
        String time = oneOf(random, "", "120000", "235959.000[-8:PST]");
        String mark = oneOf(random, ".", ",");
        BiFunction<String, Object, String> field =
                (tag, value) -> "<" + tag + ">" + value + (xml ? "</" + tag + ">" : "") + end;
        return utf8((xml ? "<?xml version=\"1.0\"?><?OFX OFXHEADER=\"200\"?>" : "OFXHEADER:100\nCHARSET:1252\n\n")
                + "<OFX><STMTRS>" + field.apply("CURDEF", "USD")
                + "<BANKACCTFROM>" + field.apply("ACCTID", "1111") + "</BANKACCTFROM><BANKTRANLIST>"
                + each(
                        payments,
                        payment -> "<STMTTRN>" + end
                                + field.apply("TRNTYPE", payment.isOut() ? "DEBIT" : "CREDIT")
                                + field.apply("DTPOSTED", payment.day("yyyyMMdd") + time)
                                + field.apply(
                                        "TRNAMT", payment.amount().toString().replace(".", mark))
                                + field.apply("FITID", random.nextInt(1_000_000))
                                + field.apply(
                                        "NAME",
                                        xml && random.nextBoolean()
                                                ? "<![CDATA[" + payment.text() + "]]>"
                                                : payment.escaped())
                                + "</STMTTRN>" + end)
                + "</BANKTRANLIST></STMTRS></OFX>");
    }

    static byte[] qif(List<Payment> payments, Random random) {
        String end = oneOf(random, "\n", "\r\n", "\r");
        String date = oneOf(random, "MM/dd/yyyy", "dd/MM/yyyy", "M/ppd''yy", "d.M.yyyy", "yyyy-MM-dd", "d MMMM yyyy");
        Locale numbers = random.nextBoolean() ? Locale.US : Locale.GERMANY;
        return utf8("!Type:Bank" + end
                + each(
                        payments,
                        payment -> String.join(
                                end,
                                "D" + payment.day(date),
                                String.format(numbers, "T%,.2f", payment.amount()),
                                "P" + payment.text(),
                                "^",
                                "")));
    }

    static byte[] camt(List<Payment> payments, Random random) {
        String status = oneOf(random, "BOOK", "<Cd>BOOK</Cd>");
        String date = oneOf(random, "'<Dt>'yyyy-MM-dd'</Dt>'", "'<DtTm>'yyyy-MM-dd'T23:30:00-05:00</DtTm>'");
        String text = oneOf(
                random,
                "<AddtlNtryInf>%</AddtlNtryInf>",
                "<NtryDtls><TxDtls><RmtInf><Ustrd>%</Ustrd></RmtInf></TxDtls></NtryDtls>");
        return utf8("<?xml version=\"1.0\"?>\n<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.08\">"
                + "<BkToCstmrStmt><Stmt><Acct><Id><IBAN>DE02120300000000202051</IBAN></Id></Acct>"
                + each(
                        payments,
                        payment -> "<Ntry><Amt Ccy=\"EUR\">" + payment.amount().abs() + "</Amt><CdtDbtInd>"
                                + (payment.isOut() ? "DBIT" : "CRDT") + "</CdtDbtInd><Sts>" + status + "</Sts><BookgDt>"
                                + payment.day(date) + "</BookgDt>" + text.replace("%", payment.escaped()) + "</Ntry>\n")
                + "</Stmt></BkToCstmrStmt></Document>");
    }

    static byte[] mt940(List<Payment> payments, Random random) {
        String date = oneOf(random, "yyMMdd", "yyMMddMMdd");
        String text = oneOf(random, ":86:", ":86:166?20");
        String fundsCode = oneOf(random, "", "R");
        BigDecimal sum = payments.stream().map(Payment::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        String message = ":20:START\n:25:12030000/202051\n:28C:1\n:60F:C"
                + payments.get(0).day("yyMMdd") + "EUR0,\n"
                + each(
                        payments,
                        payment -> ":61:" + payment.day(date) + (payment.isOut() ? "D" : "C") + fundsCode
                                + swift(payment.amount()) + "NMSCNONREF\n" + text + payment.text() + "\n")
                + ":62F:" + (sum.signum() < 0 ? "D" : "C")
                + payments.get(payments.size() - 1).day("yyMMdd") + "EUR" + swift(sum) + "\n-";
        return utf8((random.nextBoolean() ? message : "{1:F01TESTDEFFAXXX}{2:O940}{4:\n" + message + "}")
                .replace("\n", oneOf(random, "\n", "\r\n")));
    }

    private static String swift(BigDecimal amount) {
        return amount.abs().toString().replace('.', ',');
    }

    static String each(List<Payment> payments, Function<Payment, String> writer) {
        return payments.stream().map(writer).collect(Collectors.joining());
    }

    static String oneOf(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
