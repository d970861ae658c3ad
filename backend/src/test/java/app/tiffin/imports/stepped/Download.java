package app.tiffin.imports.stepped;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import app.tiffin.imports.stepped.BankHistory.TruePurchase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One file of a bank history, in one of the ways that people come by it. */
record Download(Style style, List<TruePurchase> purchases, int number) {

    enum Style {
        /** The bank's CSV: both dates, cut by the day of posting. */
        CSV,
        /** The same layout, after the bank has changed its wording. */
        REWORDED_CSV,
        /** The day of posting alone, names cut short, and ids that start again in each file. */
        OFX,
        /** Another app's export: the day of the purchase alone, and tidy names. */
        EXPORT;

        LocalDate dayOf(TruePurchase purchase) {
            return this == EXPORT ? purchase.date() : purchase.posted();
        }
    }

    /**
     * Files of three to six weeks that adjoin or overlap.
     *
     * @param styles those to choose among
     * @param inMidDay whether one end in four falls in mid-day
     */
    static List<Download> cut(BankHistory history, List<Style> styles, boolean inMidDay, Random random) {
        List<Download> files = new ArrayList<>();
        for (int from = 0; from < BankHistory.DAYS - 5; ) {
            int to = Math.min(BankHistory.DAYS - 1, from + 20 + random.nextInt(22));
            Style style = styles.get(random.nextInt(styles.size()));
            List<TruePurchase> ordered =
                    history.purchases.stream().sorted(comparing(style::dayOf)).toList();
            files.add(new Download(
                    style,
                    ordered.subList(
                            cutAt(from, style, ordered, inMidDay, random),
                            cutAt(to + 1, style, ordered, inMidDay, random)),
                    files.size()));
            from = to + 1 - (random.nextInt(3) == 0 || to == BankHistory.DAYS - 1 ? 0 : random.nextInt(12));
        }
        return files;
    }

    private static int cutAt(int day, Style style, List<TruePurchase> ordered, boolean inMidDay, Random random) {
        LocalDate first = BankHistory.FIRST_DAY.plusDays(day);
        long before = ordered.stream()
                .filter(each -> style.dayOf(each).isBefore(first))
                .count();
        long onTheDay =
                ordered.stream().filter(each -> style.dayOf(each).equals(first)).count();
        return (int) before + (inMidDay && random.nextInt(4) == 0 ? random.nextInt((int) onTheDay + 1) : 0);
    }

    /** Whether the day lies between its first row and its last. */
    boolean covers(LocalDate day) {
        return !style.dayOf(purchases.get(0)).isAfter(day)
                && !style.dayOf(purchases.get(purchases.size() - 1)).isBefore(day);
    }

    /** A tip shows only in a file that was downloaded some days later. */
    private BigDecimal amountOf(TruePurchase purchase) {
        LocalDate downloaded = style.dayOf(purchases.get(purchases.size() - 1));
        return style.dayOf(purchase).plusDays(2).isAfter(downloaded) ? purchase.beforeTip() : purchase.amount();
    }

    String text() {
        String rows = purchases.stream().map(this::line).collect(joining("\n", "", "\n"));
        return switch (style) {
            case CSV, REWORDED_CSV -> "Transaction Date,Post Date,Description,Amount\n" + rows;
            case EXPORT -> "Date,Payee,Amount\n" + rows;
            case OFX ->
                "OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>USD"
                        + "<BANKACCTFROM><ACCTID>1111</BANKACCTFROM><BANKTRANLIST>\n" + rows
                        + "</BANKTRANLIST></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>\n";
        };
    }

    private String line(TruePurchase each) {
        BigDecimal amount = amountOf(each);
        return switch (style) {
            case CSV -> each.date() + "," + each.posted() + "," + each.bankText() + "," + amount;
            case REWORDED_CSV -> each.date() + "," + each.posted() + ",POS " + each.payee() + " 4412," + amount;
            case EXPORT -> each.date() + "," + each.payee() + "," + amount;
            case OFX ->
                "<STMTTRN><TRNTYPE>OTHER<DTPOSTED>" + each.posted().format(DateTimeFormatter.BASIC_ISO_DATE)
                        + "<TRNAMT>"
                        + amount + "<FITID>" + purchases.indexOf(each) + "<NAME>"
                        + each.bankText().substring(0, 18)
                        + "</STMTTRN>";
        };
    }
}
