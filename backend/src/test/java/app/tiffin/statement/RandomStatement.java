package app.tiffin.statement;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** A random account, written out in a random layout by code that shares nothing with the reader. */
final class RandomStatement {

    private enum BankStyle {
        SIGNED,
        CHARGES_POSITIVE,
        DEBIT_AND_CREDIT,
        FLAGGED,
        CR_AND_DR
    }

    private record RandomRow(LocalDate date, BigDecimal amount, String text, BigDecimal balance) {}

    private record Field(String header, Function<RandomRow, String> cell) {}

    private static final List<List<String>> HEADERS = List.of(
            List.of("Date", "Description", "Amount", "Money out", "Money in", "Type", "Balance"),
            List.of("Buchungstag", "Verwendungszweck", "Betrag", "Soll", "Haben", "S/H", "Saldo"),
            List.of("Date opération", "Libellé", "Montant", "Débit", "Crédit", "Sens", "Solde"));
    private static final List<String> DATE_PATTERNS = List.of(
            "yyyy-MM-dd",
            "dd.MM.yyyy",
            "dd/MM/yyyy",
            "d/M/yy",
            "yyyyMMdd",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "MM/dd/yyyy",
            "M/d/yy");
    private static final List<String> SHOPS = List.of(
            "Alder Market",
            "Café Müller",
            "Smith, Jones & Co",
            "The \"Blue\" Door",
            "Elm; Fir | Oak",
            "Garage 24",
            "Quay Books");

    private final Random random;
    private final List<RandomRow> transactions = new ArrayList<>();
    private final Map<String, String> truth = new HashMap<>();
    private final byte[] bytes;

    RandomStatement(long seed) {
        random = new Random(seed);
        BankStyle style = oneOf(List.of(BankStyle.values()));
        LocalDate date = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365));
        BigDecimal balance = BigDecimal.valueOf(random.nextInt(900_000), 2);
        for (int left = 1 + random.nextInt(25); left > 0; left--) {
            boolean income = random.nextInt(6) == 0;
            BigDecimal amount = BigDecimal.valueOf((1L + random.nextInt(300_000)) * (income ? 1 : -1), 2);
            String incomeText = style == BankStyle.CHARGES_POSITIVE ? "Payment - thank you" : "Acme payroll";
            date = date.plusDays(random.nextInt(3));
            balance = balance.add(amount);
            transactions.add(new RandomRow(date, amount, income ? incomeText : oneOf(SHOPS), balance));
        }
        if (random.nextBoolean()) {
            Collections.reverse(transactions);
        }
        bytes = write(style);
    }

    byte[] bytes() {
        return bytes.clone();
    }

    List<String> rows() {
        return transactions.stream()
                .map(each -> each.date() + " " + each.amount() + " " + each.text())
                .toList();
    }

    /** The right answer to each question that it would be fair to ask. */
    Map<String, String> truth() {
        return truth;
    }

    private byte[] write(BankStyle style) {
        String datePattern = oneOf(DATE_PATTERNS);
        boolean monthFirst = datePattern.startsWith("M");
        List<String> words = monthFirst ? HEADERS.get(0) : oneOf(HEADERS);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(datePattern, Locale.ENGLISH);
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(words.get(0), each -> dates.format(each.date())));
        fields.add(new Field(words.get(1), RandomRow::text));
        fields.addAll(moneyFields(style, words));
        boolean headed = random.nextInt(4) > 0;
        if (headed) {
            Collections.shuffle(fields, random);
        }
        boolean firstOfTwoIsOut = !headed && style == BankStyle.DEBIT_AND_CREDIT;
        truth.put(
                "sign", style == BankStyle.CHARGES_POSITIVE || firstOfTwoIsOut ? "out-is-positive" : "out-is-negative");
        truth.put("dateOrder", monthFirst ? "mdy" : "dmy");
        return text(fields, headed)
                .getBytes(Charset.forName(oneOf(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"))));
    }

    private List<Field> moneyFields(BankStyle style, List<String> words) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        String marks = oneOf(List.of(".,", ",.", ", ", ".'"));
        symbols.setDecimalSeparator(marks.charAt(0));
        symbols.setGroupingSeparator(marks.charAt(1));
        DecimalFormat money = new DecimalFormat(
                oneOf(List.of("0.00", "#,##0.00", "#,##0.00;(#)", "#,##0.00;#-", "€#,##0.00")), symbols);
        Function<RandomRow, String> size = each -> money.format(each.amount().abs());
        List<Field> fields = new ArrayList<>(
                switch (style) {
                    case SIGNED -> List.of(new Field(words.get(2), each -> money.format(each.amount())));
                    case CHARGES_POSITIVE ->
                        List.of(new Field(
                                words.get(2), each -> money.format(each.amount().negate())));
                    case DEBIT_AND_CREDIT ->
                        List.of(
                                new Field(words.get(3), each -> isOut(each) ? size.apply(each) : ""),
                                new Field(words.get(4), each -> isOut(each) ? "" : size.apply(each)));
                    case FLAGGED ->
                        List.of(
                                new Field(words.get(2), size),
                                new Field(words.get(5), each -> isOut(each) ? "debit" : "credit"));
                    case CR_AND_DR ->
                        List.of(new Field(words.get(2), each -> size.apply(each) + (isOut(each) ? " DR" : " CR")));
                });
        if (random.nextBoolean()) {
            fields.add(new Field(words.get(6), each -> money.format(each.balance())));
        }
        return fields;
    }

    private String text(List<Field> fields, boolean headed) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(oneOf(List.of(',', ';', '\t', '|')))
                .setQuoteMode(oneOf(List.of(QuoteMode.MINIMAL, QuoteMode.ALL)))
                .get();
        List<String> lines = new ArrayList<>();
        if (random.nextBoolean()) {
            lines.addAll(List.of("Statement of account", format.format("Holder", "Jo Smith"), ""));
        }
        if (headed) {
            lines.add(format.format(fields.stream().map(Field::header).toArray()));
        }
        transactions.forEach(each -> lines.add(format.format(
                fields.stream().map(field -> field.cell().apply(each)).toArray())));
        String lineBreak = oneOf(List.of("\n", "\r\n", "\r"));
        return String.join(lineBreak, lines) + (random.nextBoolean() ? lineBreak : "");
    }

    private static boolean isOut(RandomRow transaction) {
        return transaction.amount().signum() < 0;
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
