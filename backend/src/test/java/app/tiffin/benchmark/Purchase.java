package app.tiffin.benchmark;

import app.tiffin.cli.importing.StatementFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up purchase at one of 1,000 made-up merchants. */
record Purchase(LocalDate date, int merchant, int till, BigDecimal amount) {

    private static final List<String> SYLLABLES =
            List.of("bar", "cel", "dor", "fin", "gal", "hop", "kin", "lum", "mor", "nes");
    private static final List<String> TRADES = List.of("Market", "Cafe", "Supply", "Outlet", "Works");
    private static final LocalDate FIRST_DAY = LocalDate.of(2016, 10, 1);
    private static final int DAYS = 3650;

    /** Spread over ten years, and the same for the same arguments. */
    static List<Purchase> many(int count, boolean equalAmounts) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(index -> new Purchase(
                        FIRST_DAY.plusDays((long) index * DAYS / count),
                        random.nextInt(1000),
                        random.nextInt(10_000),
                        BigDecimal.valueOf(equalAmounts ? -275 : -random.nextInt(100, 20_000), 2)))
                .toList();
    }

    static byte[] csv(List<Purchase> purchases) {
        return purchases.stream()
                .map(each -> each.date + "," + each.description() + "," + each.amount + "\n")
                .collect(Collectors.joining("", "Date,Description,Amount\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    static StatementFile statement(List<Purchase> purchases) {
        return new StatementFile("benchmark.csv", csv(purchases));
    }

    /** As a person would type it. */
    String payee() {
        return SYLLABLES.get(merchant / 100) + SYLLABLES.get(merchant / 10 % 10) + SYLLABLES.get(merchant % 10) + " "
                + TRADES.get(merchant % TRADES.size());
    }

    /** As a bank would print it. */
    String description() {
        return payee().toUpperCase(Locale.ROOT) + " #" + till + " DENVER CO";
    }
}
