package app.tiffin.imports.stepped;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** What truly happened in one account over four months: daily fares, equal coffees, round sums that recur, tips and late postings. */
final class BankHistory {

    static final LocalDate FIRST_DAY = LocalDate.parse("2026-01-05");
    static final int DAYS = 120;

    /**
     * @param bankText what the bank calls the payee
     * @param beforeTip what a download shows until the tip is added; the amount itself where there is none
     */
    record TruePurchase(
            int number,
            LocalDate date,
            LocalDate posted,
            String payee,
            String bankText,
            BigDecimal amount,
            BigDecimal beforeTip) {

        boolean equalsInAllButDate(TruePurchase other) {
            return payee.equals(other.payee) && amount.equals(other.amount);
        }
    }

    private static final List<String> SHOPS = List.of(
            "Harbor Grocery",
            "Alder Pharmacy",
            "Birch Hardware",
            "Cedar Books",
            "Dune Outfitters",
            "Elm Fuel",
            "Fjord Fish",
            "Garnet Florist",
            "Heron Cinema",
            "Indigo Laundry",
            "Juniper Toys",
            "Kestrel Cycles",
            "Larch Butcher",
            "Maple Stationers",
            "Nettle Garden",
            "Osprey Optics");
    private static final List<String> RESTAURANTS = List.of("Luna Taqueria", "Quince Bistro", "Saffron House");

    final List<TruePurchase> purchases = new ArrayList<>();
    private final Random random;

    BankHistory(Random random) {
        this.random = random;
        FIRST_DAY.datesUntil(FIRST_DAY.plusDays(DAYS)).forEach(this::live);
    }

    private void live(LocalDate day) {
        if (!isWeekend(day)) {
            buy(day, "Metro Fare", 275, random.nextInt(8) == 0 ? 2 : 1);
        }
        if (random.nextInt(4) == 0) {
            buy(day, "Corner Bakery", 450, random.nextInt(6) == 0 ? 2 : 1);
        }
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            boolean round = random.nextInt(40) == 0;
            buy(day, pick(SHOPS), round ? 1000 * (1 + random.nextInt(6)) : 500 + random.nextInt(12_000), 1);
        }
        if (random.nextInt(5) == 0) {
            String shop = pick(SHOPS);
            int cents = 500 * (1 + random.nextInt(12));
            buy(day, shop, cents, 1);
            buy(day.plusDays(1 + random.nextInt(6)), shop, cents, random.nextInt(2));
        }
        if (random.nextInt(15) == 0) {
            int cents = -9_000 - random.nextInt(30_000);
            add(day, day.plusDays(6 + random.nextInt(5)), "Hotel Vesper", cents, cents);
        }
        if (random.nextInt(5) == 0) {
            int bill = 1_500 + random.nextInt(6_000);
            add(day, postingDay(day), pick(RESTAURANTS), -(bill + bill * (12 + random.nextInt(11)) / 100), -bill);
        }
        if (day.getDayOfMonth() == 1 || day.getDayOfMonth() == 15) {
            add(day, day, "Acme Payroll", 210_000, 210_000);
        }
    }

    private void buy(LocalDate day, String payee, int cents, int times) {
        for (int made = 0; made < times; made++) {
            add(day, postingDay(day), payee, -cents, -cents);
        }
    }

    private void add(LocalDate day, LocalDate posted, String payee, int cents, int centsBeforeTip) {
        String bankText =
                payee.toUpperCase(Locale.ROOT) + " #" + (100 + Math.floorMod(payee.hashCode(), 900)) + " PORTLAND OR";
        purchases.add(new TruePurchase(
                purchases.size(),
                day,
                posted,
                payee,
                bankText,
                BigDecimal.valueOf(cents, 2),
                BigDecimal.valueOf(centsBeforeTip, 2)));
    }

    /** One or two days later, and never at a weekend. */
    private LocalDate postingDay(LocalDate day) {
        LocalDate posted = day.plusDays(1 + random.nextInt(2));
        while (isWeekend(posted)) {
            posted = posted.plusDays(1);
        }
        return posted;
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    }

    private String pick(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }
}
