package app.tiffin.statement.formats;

import app.tiffin.statement.StatementFixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A made-up transaction, to be written in any format. */
public record Payment(LocalDate day, String text, BigDecimal amount) {

    private static final List<String> SHOPS = List.of(
            "Alder & Oak", "Zoë Renée", "Birch <Books>", "O'Hare \"Deli\"", "Łódź Bar", "東京 Mart", "Elm, Fir; Yew");

    /** The first is on a day past the 12th and money out, so that no format leaves a doubt. */
    static List<Payment> random(Random random) {
        List<Payment> payments = new ArrayList<>();
        LocalDate day = LocalDate.of(2025, 12, 13 + random.nextInt(18));
        for (int index = 0, count = 8 + random.nextInt(30); index < count; index++) {
            long cents = random.nextInt(1, random.nextBoolean() ? 10_000 : 900_000);
            payments.add(new Payment(
                    day,
                    SHOPS.get(random.nextInt(SHOPS.size())) + " " + random.nextInt(1000),
                    BigDecimal.valueOf(index % 7 == 4 ? cents : -cents, 2)));
            day = day.plusDays(random.nextInt(4));
        }
        return payments;
    }

    /** As {@link StatementFixtures#rows} shows a row. */
    String shown() {
        return day + " " + amount + " " + text;
    }

    String day(String pattern) {
        return day.format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    }

    /** The day as a spreadsheet counts it. */
    long serial(boolean from1904) {
        return ChronoUnit.DAYS.between(from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30), day);
    }

    String escaped() {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    boolean isOut() {
        return amount.signum() < 0;
    }
}
