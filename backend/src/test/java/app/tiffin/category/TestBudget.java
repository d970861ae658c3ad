package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Categories and a history, written briefly for a test. */
final class TestBudget {

    static final LocalDate TODAY = LocalDate.of(2026, 4, 1);

    private final List<Category> categories = new ArrayList<>();
    private final History.Builder history = History.builder(TODAY);

    /** Separated by semicolons; {@code Group>Name} is in a group, {@code +Name} is income and {@code =Name} uncounted. */
    TestBudget(String names) {
        for (String entry : names.split(";", -1)) {
            String[] levels = entry.strip().split(">", -1);
            String name = levels[levels.length - 1];
            String group = levels.length > 1 ? levels[0] : null;
            categories.add(new Category(
                    categories.size() + 1L,
                    name.replaceFirst("^[+=]", ""),
                    group,
                    name.startsWith("+")
                            ? CategoryFlags.INCOME
                            : name.startsWith("=") ? CategoryFlags.TRANSFER : CategoryFlags.SPENDING));
        }
    }

    static Evidence row(String description, String amount) {
        return new Evidence(description, null, null, null, new BigDecimal(amount));
    }

    /** Rows a week apart, going back from so many days ago. An unlisted category stands for a deleted one. */
    TestBudget filed(int times, String description, String amount, String category, int daysAgo) {
        long id = categories.stream()
                .filter(known -> known.name().equals(category))
                .mapToLong(Category::id)
                .findFirst()
                .orElse(-1);
        for (int week = 0; week < times; week++) {
            LocalDate date = TODAY.minusDays(daysAgo).minusWeeks(week);
            history.add(new Example(description, description, id, date, new BigDecimal(amount)));
        }
        return this;
    }

    Categoriser categoriser() {
        return new Categoriser(categories, history.build());
    }

    Categorisation verdict(String description, String amount) {
        return categoriser().categorise(row(description, amount));
    }

    @Nullable
    String categoryOf(String description, String amount) {
        return categoryOf(row(description, amount));
    }

    @Nullable
    String categoryOf(Evidence evidence) {
        Guess guess = categoriser().categorise(evidence).category();
        return guess == null ? null : guess.name();
    }

    @Nullable
    String categoryForLabel(String label) {
        return Label.of(label, null)
                .flatMap(this::match)
                .map(match -> match.category().name())
                .orElse(null);
    }

    Optional<LabelMatcher.LabelMatch> match(Label label) {
        return new LabelMatcher(categories).match(label);
    }

    Optional<String> transferCategory() {
        return TransferCategory.among(categories).map(Category::name);
    }
}
