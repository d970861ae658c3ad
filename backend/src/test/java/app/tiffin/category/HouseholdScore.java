package app.tiffin.category;

import app.tiffin.category.lists.ListFile;
import app.tiffin.category.lists.LookupKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How well the payees and first-day categories of a labelled set come out. Each account is named as one file. */
final class HouseholdScore {

    private static final String CATEGORIES = """
            Groceries; Dining Out; Coffee; Bars; Fuel; Transport; Car; Shopping; Home; Utilities; Phone & Internet;
            Rent & Mortgage; Insurance; Health; Fitness; Personal Care; Entertainment; Subscriptions; Travel; Pets; Kids;
            Education; Charity; Taxes; Loans; Bank Fees; Cash; Transfer; +Income""";

    private record LabelledRow(String text, BigDecimal amount, String payees, String category) {}

    private final Categoriser categoriser = new TestBudget(CATEGORIES).categoriser();
    private final List<String> misses = new ArrayList<>();
    private int rows;
    private int withPayee;
    private int named;
    private int firstGuessRight;
    private int assigned;
    private int assignedRight;

    HouseholdScore(String resource) {
        List<LabelledRow> account = new ArrayList<>();
        for (List<String> cells : ListFile.table(resource)) {
            if (cells.size() == 1) {
                scoreAccount(account);
                account.clear();
            } else {
                account.add(new LabelledRow(cells.get(0), new BigDecimal(cells.get(1)), cells.get(2), cells.get(3)));
            }
        }
        scoreAccount(account);
    }

    /** Prints both parts' scores, and the misses of the part that is for tuning. */
    public static void main(String[] arguments) {
        HouseholdScore tuning = new HouseholdScore("households-tuning.txt");
        tuning.misses.stream().sorted().forEach(System.out::println);
        System.out.println("Tuning:   " + tuning);
        System.out.println("Held out: " + new HouseholdScore("households-held-out.txt"));
    }

    double named() {
        return (double) named / withPayee;
    }

    double firstGuessRight() {
        return (double) firstGuessRight / rows;
    }

    double assigned() {
        return (double) assigned / rows;
    }

    double precision() {
        return (double) assignedRight / assigned;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.1f%% of %d payees; of %d rows, top-1 %.1f%%, %.1f%% assigned at %.1f%% precision",
                100 * named(),
                withPayee,
                rows,
                100 * firstGuessRight(),
                100 * assigned(),
                100 * precision());
    }

    private void scoreAccount(List<LabelledRow> account) {
        PayeeCleaner payees = PayeeCleaner.forRows(
                List.of(), account.stream().map(LabelledRow::text).toList());
        for (LabelledRow row : account) {
            String payee = payees.clean(row.text());
            scorePayee(row, payee);
            scoreCategory(row, categoriser.categorise(new Evidence(row.text(), payee, null, null, row.amount())));
        }
    }

    private void scorePayee(LabelledRow row, String payee) {
        if (row.payees().isEmpty()) {
            return;
        }
        withPayee++;
        if (Arrays.stream(row.payees().split(";")).map(LookupKey::of).anyMatch(LookupKey.of(payee)::equals)) {
            named++;
        } else {
            misses.add("payee: " + row.text() + " -> " + payee);
        }
    }

    private void scoreCategory(LabelledRow row, Categorisation result) {
        Guess first = result.category() != null
                ? result.category()
                : result.suggestions().stream().findFirst().orElse(null);
        boolean right = first != null && first.name().equals(row.category());
        rows++;
        firstGuessRight += right ? 1 : 0;
        if (result.category() != null) {
            assigned++;
            assignedRight += right ? 1 : 0;
        }
        if (!right || result.category() == null) {
            misses.add("category: " + row.text() + " -> "
                    + (first == null ? "none" : first.name() + " " + first.confidence()) + ", not " + row.category());
        }
    }
}
