package app.tiffin.imports.stepped;

import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Twelve random days of one account, and statements cut from them. */
final class RandomStatements {

    static final int DAYS = 12;
    static final LocalDate FIRST_DAY = LocalDate.parse("2026-02-01");
    static final BigDecimal REFUSED_AMOUNT = new BigDecimal("-77.77");
    static final String UNLUCKY_PAYEE = "UNLUCKY";
    static final String TYPED = FIRST_DAY.plusDays(6) + ",DENTIST,-80.00";

    private static final String REFUSED = FIRST_DAY.plusDays(3) + ",ODD SHOP," + REFUSED_AMOUNT;
    private static final String UNLUCKY = FIRST_DAY.plusDays(9) + "," + UNLUCKY_PAYEE + ",-66.66";
    private static final List<String> PURCHASES =
            List.of("METRO FARE,-2.75", "CORNER BAKERY,-4.50", "HARBOR GROCERY,-62.07", "ACME PAYROLL,900.00");

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private final Set<Integer> exported = new TreeSet<>();
    private final Map<String, Span> daysByFile = new HashMap<>();

    RandomStatements(Random random, int mostRowsADay, boolean withUnluckyRow) {
        this.random = random;
        for (int day = 0; day < DAYS; day++) {
            String date = FIRST_DAY.plusDays(day) + ",";
            random.ints(1 + random.nextInt(mostRowsADay), 0, PURCHASES.size())
                    .forEach(each -> lines.add(date + PURCHASES.get(each)));
            Stream.of(REFUSED, TYPED, withUnluckyRow ? UNLUCKY : "")
                    .filter(line -> line.startsWith(date))
                    .forEach(lines::add);
        }
    }

    /** A statement of some whole days, oldest or newest first. */
    String export(boolean withBalances) {
        int first = random.nextInt(DAYS);
        LocalDate from = FIRST_DAY.plusDays(first);
        LocalDate to = from.plusDays(random.nextInt(DAYS - first));
        List<String> shown = new ArrayList<>();
        BigDecimal balance = new BigDecimal("5000.00");
        for (int index = 0; index < lines.size(); index++) {
            String[] cells = lines.get(index).split(",", -1);
            LocalDate day = LocalDate.parse(cells[0]);
            balance = balance.add(new BigDecimal(cells[2]));
            if (!day.isBefore(from) && !day.isAfter(to)) {
                exported.add(index);
                shown.add(lines.get(index) + (withBalances ? "," + balance : ""));
            }
        }
        if (random.nextBoolean()) {
            Collections.reverse(shown);
        }
        String file =
                "Date,Description,Amount" + (withBalances ? ",Balance" : "") + "\n" + String.join("\n", shown) + "\n";
        daysByFile.put(file, new Span(from, to));
        return file;
    }

    Span daysOf(String file) {
        return daysByFile.get(file);
    }

    List<String> linesOf(Span days) {
        return lines.stream().filter(line -> days.covers(dayOf(line))).toList();
    }

    static LocalDate dayOf(String line) {
        return LocalDate.parse(line.substring(0, line.indexOf(',')));
    }

    /** The lines that the budget is to hold once every statement so far is imported. */
    List<String> wanted() {
        return Stream.concat(
                        Stream.of(TYPED),
                        exported.stream()
                                .map(lines::get)
                                .filter(line ->
                                        !List.of(REFUSED, UNLUCKY, TYPED).contains(line)))
                .toList();
    }
}
