package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.PrintStyle.AmountPlace;
import app.tiffin.statement.pdf.PrintStyle.Balances;
import app.tiffin.statement.pdf.PrintStyle.Extra;
import app.tiffin.statement.pdf.PrintStyle.Signs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A statement in a random style, whose true rows are known. */
public final class RandomPdf {

    private static final List<String> SHOPS = List.of(
            "CORNER BAKERY 0423", "NEW BALANCE OUTLET", "HILLTOP FUEL 76", "MAYFAIR BOOKS", "7 SEAS FISH", "TRAM PASS");
    private static final List<String> PAYERS = List.of("NORTHWIND LABS PAYROLL", "REFUND MAYFAIR BOOKS");
    private static final List<String> DETAILS = List.of("REF 0049921", "USD 12.50 AT 1.0832", "CARD 4411 ON 03/04");
    private static final float DATES = 40;
    private static final float TEXTS = 175;
    private static final float FIRST_AMOUNTS = 385;
    private static final float AMOUNTS = 460;
    private static final float BALANCES = 545;

    private record TrueRow(LocalDate date, BigDecimal amount, BigDecimal balance, List<String> text, boolean endsDay) {}

    private final Random random;
    private final PrintStyle style;
    private final PdfWriter pdf;
    private final LocalDate from;
    private final List<String> rows = new ArrayList<>();
    private float y = 50;
    private String currency = "";

    /** The row at this place is left off the page. */
    private int missing = -1;

    public RandomPdf(long seed) {
        this(seed, Extra.NONE);
    }

    RandomPdf(long seed, Extra extra) {
        random = new Random(new Random(seed).nextLong());
        style = Stream.generate(() -> PrintStyle.random(random))
                .filter(extra::suits)
                .findFirst()
                .orElseThrow()
                .with(extra);
        pdf = new PdfWriter(style.font());
        from = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(1_000));
    }

    /** The true rows in the file's order, each as its date, amount and first line. */
    List<String> rows() {
        return rows;
    }

    RandomPdf withoutRow(int place) {
        missing = place;
        return this;
    }

    byte[] print() {
        int accounts = style.signs() == Signs.CARD || random.nextInt(4) > 0 ? 1 : 2;
        for (int account = 0; account < (has(Extra.SECTION_FOR_EACH_CURRENCY) ? 2 : accounts); account++) {
            currency = has(Extra.SECTION_FOR_EACH_CURRENCY)
                    ? List.of("CHF ", "EUR ").get(account)
                    : "";
            printAccount(8 + random.nextInt(70));
        }
        printFees();
        return pdf.bytes();
    }

    /** One account of this many rows. */
    public byte[] print(int count) {
        printAccount(count);
        return pdf.bytes();
    }

    public int pageCount() {
        return pdf.pageCount();
    }

    @Override
    public String toString() {
        return style.toString();
    }

    private void printAccount(int count) {
        BigDecimal opening = BigDecimal.valueOf(random.nextInt(500_000), 2);
        opening = style.signs() == Signs.CARD
                ? opening.add(BigDecimal.valueOf(9_000)).negate()
                : opening;
        List<TrueRow> all = trueRows(count, opening);
        if (y > 600) {
            turnPage();
        }
        printSummary(opening, all.get(count - 1).balance());
        if (style.newestFirst()) {
            Collections.reverse(all);
        }
        if (has(Extra.SECTION_FOR_EACH_HOLDER)) {
            printTable(all.subList(0, count / 2), "PAT LIND Card number XXXX XXXX 4411");
            printTable(all.subList(count / 2, count), "KIM LIND Card number XXXX XXXX 7302");
            return;
        }
        if (style.signs() != Signs.TITLES) {
            printTable(all, "");
            return;
        }
        printTable(
                all.stream().filter(row -> row.amount().signum() > 0).toList(),
                style.words().label(5));
        printTable(
                all.stream().filter(row -> row.amount().signum() < 0).toList(),
                style.words().label(4));
    }

    private List<TrueRow> trueRows(int count, BigDecimal opening) {
        int[] days = IntStream.range(0, count)
                .map(row -> random.nextInt(30))
                .sorted()
                .toArray();
        List<TrueRow> all = new ArrayList<>();
        BigDecimal balance = opening;
        for (int at = 0; at < count; at++) {
            boolean in = at == 2 || (at > 6 && random.nextInt(6) == 0);
            BigDecimal amount = BigDecimal.valueOf(in ? 1 + random.nextInt(120_000) : -1 - random.nextInt(24_000), 2);
            List<String> text = new ArrayList<>(List.of(PrintStyle.any(random, in ? PAYERS : SHOPS)));
            text.addAll(DETAILS.subList(random.nextInt(2), 1 + random.nextInt(3)));
            balance = balance.add(amount);
            all.add(new TrueRow(
                    from.plusDays(days[at]), amount, balance, text, at + 1 == count || days[at + 1] > days[at]));
        }
        return all;
    }

    private void printSummary(BigDecimal opening, BigDecimal closing) {
        pdf.turned(150, 600, 50, 40, "SPECIMEN 100.00");
        pdf.turned(20, 500, 6, 90, "01/02/2020 FORM 12.00");
        line("Account number: " + (currency.isEmpty() ? 10_000_000 + random.nextInt(80_000_000) : 12_345_678));
        if (has(Extra.THREE_DECIMALS)) {
            line("Amounts in KWD");
        }
        line(style.fullDate(from) + " " + style.words().label(11) + " " + style.fullDate(from.plusDays(29)));
        if (style.signs() == Signs.CARD) {
            line("Minimum payment $35.00");
            line("Payment due date " + style.fullDate(from.plusDays(54)));
        }
        List<BigDecimal> ends = List.of(opening, closing);
        for (int end = 0; end < 2; end++) {
            boolean columns = style.summaryInColumns();
            pdf.left(
                    DATES + (columns ? 200 * end : 0),
                    y + (columns ? 0 : 12 * end),
                    style.size(),
                    style.words().label(7 + end));
            pdf.left(
                    DATES + 200 * (columns ? end : 1),
                    y + (columns ? 12 : 12 * end),
                    style.size(),
                    currency + style.balance(ends.get(end)));
        }
        y += 45;
    }

    private void printTable(List<TrueRow> table, String title) {
        line(title);
        printHeader();
        for (int at = 0; at < table.size(); at++) {
            TrueRow row = table.get(at);
            if (y > 750) {
                printCarried(10, row, at);
                turnPage();
                if (style.repeatsHeader() || at == 0) {
                    printHeader();
                }
                printCarried(9, row, at);
            }
            rows.add(row.date() + " " + row.amount() + " " + row.text().get(0));
            if (rows.size() - 1 != missing) {
                printRow(
                        row,
                        !style.dateOnceADay()
                                || at == 0
                                || !table.get(at - 1).date().equals(row.date()));
            }
        }
        if (has(Extra.TOTAL_COLUMN)) {
            pdf.left(TEXTS, y, style.size(), "TOTAL FOR THIS CARD");
            pdf.right(
                    BALANCES,
                    y,
                    style.size(),
                    style.amount(table.stream().map(TrueRow::amount).reduce(BigDecimal.ZERO, BigDecimal::add)));
        }
        y += 25;
    }

    private void printHeader() {
        pdf.left(DATES, y, style.size(), style.words().label(0));
        pdf.left(DATES + 65, y, style.size(), style.secondDate() ? style.words().label(1) : "");
        pdf.left(TEXTS, y, style.size(), style.words().label(2));
        boolean outFirst = style.signs() == Signs.COLUMNS;
        heading(FIRST_AMOUNTS, style.hasTwoColumns() ? style.words().label(outFirst ? 4 : 5) : "");
        heading(AMOUNTS, style.words().label(style.hasTwoColumns() ? (outFirst ? 5 : 4) : 3));
        heading(BALANCES, style.balances() == Balances.NONE ? "" : style.words().label(6));
        heading(FIRST_AMOUNTS, has(Extra.FEE_COLUMN) ? "Fee" : has(Extra.FOREIGN_COLUMN) ? "Foreign" : "");
        heading(BALANCES, has(Extra.TOTAL_COLUMN) ? "Total" : "");
        y += 2 * style.size();
    }

    private void heading(float right, String text) {
        pdf.left(right - (style.headingsAtTheLeft() ? 64 : pdf.width(text, style.size())), y, style.size(), text);
    }

    private void printRow(TrueRow row, boolean dated) {
        float leading = 1.2f * style.size();
        float last = y + leading * (row.text().size() - 1);
        float amountAt = style.wrapping() == AmountPlace.FIRST_LINE
                ? y
                : style.wrapping() == AmountPlace.MIDDLE ? (y + last) / 2 : last;
        float dateAt = style.wrapping() == AmountPlace.MIDDLE ? amountAt : y;
        for (int at = 0; at < row.text().size(); at++) {
            pdf.left(TEXTS, y + leading * at, style.size(), row.text().get(at));
        }
        pdf.left(DATES, dateAt, style.size(), dated ? style.rowDate(row.date()) : "");
        pdf.left(
                DATES + 65,
                dateAt,
                style.size(),
                dated && style.secondDate() ? style.rowDate(row.date().plusDays(1)) : "");
        boolean first = style.hasTwoColumns() && (row.amount().signum() < 0) == (style.signs() == Signs.COLUMNS);
        pdf.right(
                first ? FIRST_AMOUNTS : AMOUNTS,
                amountAt,
                style.size(),
                style.amount(row.amount().add(feeOf(row))));
        if (style.balances() == Balances.EACH_ROW || (style.balances() == Balances.EACH_DAY && row.endsDay())) {
            pdf.right(BALANCES, amountAt, style.size(), style.balance(row.balance()));
        }
        y = Math.max(last, printExtra(row, dated, amountAt, first ? FIRST_AMOUNTS : AMOUNTS)) + 1.8f * style.size();
    }

    /** Returns the lowest baseline that it prints on. */
    private float printExtra(TrueRow row, boolean dated, float baseline, float amounts) {
        float below = baseline + 1.2f * style.size();
        String foreign = rows.size() % 3 == 0 ? style.balance(row.amount().abs().add(BigDecimal.TEN)) + " USD" : "";
        switch (style.extra()) {
            case FEE_COLUMN -> pdf.right(FIRST_AMOUNTS, baseline, style.size(), style.balance(feeOf(row)));
            case FOREIGN_COLUMN -> pdf.right(FIRST_AMOUNTS, baseline, style.size(), foreign);
            case BOX_BESIDE_THE_TABLE ->
                pdf.left(BALANCES + 12, baseline, style.size(), rows.size() % 2 == 0 ? "Call us" : "");
            case YEAR_UNDER_THE_DAY ->
                pdf.left(
                        DATES,
                        below,
                        style.size(),
                        dated ? String.valueOf(row.date().getYear()) : "");
            case SECOND_LINE -> {
                pdf.left(DATES, below, style.size(), style.rowDate(row.date().minusDays(1)));
                pdf.right(amounts, below, style.size(), foreign);
            }
            default -> {}
        }
        return has(Extra.YEAR_UNDER_THE_DAY) || has(Extra.SECOND_LINE) ? below : baseline;
    }

    private BigDecimal feeOf(TrueRow row) {
        return has(Extra.FEE_COLUMN) && row.amount().intValue() < -100 ? new BigDecimal("1.25") : BigDecimal.ZERO;
    }

    private boolean has(Extra extra) {
        return style.extra() == extra;
    }

    private void printCarried(int label, TrueRow next, int place) {
        if (style.carriesBalance() && place > 0) {
            pdf.left(TEXTS, y, style.size(), style.words().label(label));
            pdf.right(BALANCES, y, style.size(), style.balance(next.balance().subtract(next.amount())));
            y += 2 * style.size();
        }
    }

    private void turnPage() {
        pdf.left(DATES, 815, 7, "Questions about fees? Call 555-0100. Page " + pdf.pageCount());
        pdf.newPage();
        pdf.left(DATES, 30, 9, "Example Bank");
        pdf.right(BALANCES, 30, 7, style.fullDate(from.plusDays(29)));
        y = 70;
    }

    private void printFees() {
        turnPage();
        line("Our prices change on " + style.fullDate(from.plusDays(90)));
        pdf.left(DATES, y, style.size(), "Paper statement");
        pdf.right(AMOUNTS, y, style.size(), style.balance(new BigDecimal("2.50")));
    }

    private void line(String text) {
        pdf.left(DATES, y, style.size() + 1, text);
        y += 2 * style.size();
    }
}
