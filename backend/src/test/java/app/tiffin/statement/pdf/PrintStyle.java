package app.tiffin.statement.pdf;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** How one made-up bank prints its statements. */
record PrintStyle(
        Vocabulary words,
        String font,
        float size,
        String rowDates,
        Signs signs,
        Balances balances,
        AmountPlace wrapping,
        boolean dateOnceADay,
        boolean secondDate,
        boolean newestFirst,
        boolean repeatsHeader,
        boolean carriesBalance,
        boolean summaryInColumns,
        boolean headingsAtTheLeft,
        Extra extra) {

    /** What else the bank prints. */
    enum Extra {
        NONE,
        THREE_DECIMALS,
        FEE_COLUMN,
        FOREIGN_COLUMN,
        TOTAL_COLUMN,
        /** The value date, and a foreign amount. */
        SECOND_LINE,
        YEAR_UNDER_THE_DAY,
        SECTION_FOR_EACH_CURRENCY,
        SECTION_FOR_EACH_HOLDER,
        BOX_BESIDE_THE_TABLE;

        boolean suits(PrintStyle style) {
            return switch (this) {
                case FEE_COLUMN -> style.signs == Signs.MINUS && style.balances == Balances.EACH_ROW;
                case FOREIGN_COLUMN -> !style.hasTwoColumns();
                case TOTAL_COLUMN, SECTION_FOR_EACH_HOLDER -> style.signs == Signs.CARD;
                case SECOND_LINE -> style.wrapping == AmountPlace.FIRST_LINE && !style.dateOnceADay;
                case YEAR_UNDER_THE_DAY ->
                    style.wrapping == AmountPlace.FIRST_LINE && !style.dateOnceADay && !style.rowDates.contains("y");
                case SECTION_FOR_EACH_CURRENCY -> style.signs != Signs.CARD;
                default -> true;
            };
        }
    }

    enum Signs {
        MINUS,
        TRAILING_MINUS,
        BRACKETS,
        CREDIT_MARK,
        COLUMNS,
        CREDIT_COLUMN_FIRST,
        TITLES,
        CARD,
        BALANCE_ALONE
    }

    enum Balances {
        NONE,
        EACH_ROW,
        EACH_DAY
    }

    /** Where the amount stands among the lines of a row's text. */
    enum AmountPlace {
        FIRST_LINE,
        LAST_LINE,
        MIDDLE
    }

    /** The labels are: date, second date, text, amount, out, in, balance, opening, closing, brought, carried, until. */
    record Vocabulary(Locale locale, String fullDates, List<String> rowDates, char grouping, String labels) {

        String label(int index) {
            return labels.split("\\|", -1)[index];
        }
    }

    private static final List<Vocabulary> VOCABULARIES = List.of(
            new Vocabulary(
                    Locale.US,
                    "MMMM d, yyyy",
                    List.of("MM/dd", "M/d", "MM/dd/yy", "MMM d", "MM-dd", "yyyy-MM-dd"),
                    ',',
                    "Date|Posted|Description|Amount|Withdrawals|Deposits|Balance|Beginning balance|Ending balance"
                            + "|Balance forward|Carried forward|through"),
            new Vocabulary(
                    Locale.US,
                    "d MMMM yyyy",
                    List.of("dd MMM", "dd MMM yy", "dd/MM/yyyy", "dd-MMM-yyyy", "ddMMM", "dd/MM"),
                    ',',
                    "Date|Value date|Details|Amount|Paid out|Paid in|Balance|Opening balance|Closing balance"
                            + "|Balance brought forward|Balance carried forward|to"),
            new Vocabulary(
                    Locale.GERMANY,
                    "dd.MM.yyyy",
                    List.of("dd.MM.", "dd.MM.yyyy", "dd.MM.yy"),
                    '.',
                    "Datum|Wert|Buchungstext|Betrag|Belastungen|Gutschriften|Saldo|Alter Kontostand|Neuer Kontostand"
                            + "|Übertrag|Übertrag|bis"),
            new Vocabulary(
                    Locale.FRANCE,
                    "d MMMM yyyy",
                    List.of("dd.MM", "dd/MM/yy", "dd MMM", "dd/MM"),
                    ' ',
                    "Date|Valeur|Libellé|Montant|Débits|Crédits|Solde|Ancien solde|Nouveau solde|Report|A reporter|au"),
            new Vocabulary(
                    Locale.forLanguageTag("es"),
                    "dd/MM/yyyy",
                    List.of("dd/MM", "dd-MM-yyyy", "dd/MMM"),
                    '.',
                    "Fecha|Fecha valor|Concepto|Importe|Cargos|Abonos|Saldo|Saldo anterior|Saldo final|Saldo"
                            + " transportado|Suma y sigue|al"));

    static PrintStyle random(Random random) {
        Vocabulary words = any(random, VOCABULARIES);
        Signs signs = any(random, List.of(Signs.values()));
        if (signs == Signs.CARD) {
            words = VOCABULARIES.get(random.nextInt(2));
        }
        boolean listed = signs == Signs.TITLES || signs == Signs.CARD;
        Balances balances = listed ? Balances.NONE : any(random, List.of(Balances.values()));
        boolean newestFirst = balances != Balances.EACH_DAY && random.nextInt(5) == 0;
        return new PrintStyle(
                words,
                any(random, List.of("Helvetica", "Times-Roman", "Courier")),
                6 + random.nextInt(5) / 2f,
                any(random, words.rowDates()),
                signs,
                signs == Signs.BALANCE_ALONE ? Balances.EACH_ROW : balances,
                any(random, List.of(AmountPlace.values())),
                random.nextInt(4) == 0,
                random.nextInt(4) == 0,
                newestFirst,
                random.nextBoolean(),
                !listed && !newestFirst && random.nextBoolean(),
                random.nextBoolean(),
                random.nextInt(4) == 0,
                Extra.NONE);
    }

    PrintStyle with(Extra other) {
        return new PrintStyle(
                words,
                font,
                size,
                rowDates,
                signs,
                balances,
                wrapping,
                dateOnceADay,
                secondDate,
                newestFirst,
                repeatsHeader,
                carriesBalance,
                summaryInColumns,
                headingsAtTheLeft,
                other);
    }

    static <T> T any(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    boolean hasTwoColumns() {
        return signs == Signs.COLUMNS || signs == Signs.CREDIT_COLUMN_FIRST;
    }

    String rowDate(LocalDate day) {
        return DateTimeFormatter.ofPattern(rowDates, words.locale()).format(day);
    }

    String fullDate(LocalDate day) {
        return DateTimeFormatter.ofPattern(words.fullDates(), words.locale()).format(day);
    }

    String amount(BigDecimal amount) {
        boolean out = amount.signum() < 0;
        String digits = balance(amount.abs());
        return switch (signs) {
            case MINUS -> out ? "-" + digits : digits;
            case TRAILING_MINUS -> digits + (out ? "-" : "+");
            case BRACKETS -> out ? "(" + digits + ")" : digits;
            case CREDIT_MARK -> out ? digits : digits + " CR";
            case CARD -> out ? "$" + digits : "- $" + digits;
            default -> digits;
        };
    }

    String balance(BigDecimal balance) {
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setGroupingSeparator(words.grouping());
        symbols.setDecimalSeparator(words.grouping() == ',' ? '.' : ',');
        return new DecimalFormat(extra == Extra.THREE_DECIMALS ? "#,##0.000" : "#,##0.00", symbols)
                .format(signs == Signs.CARD ? balance.abs() : balance);
    }
}
