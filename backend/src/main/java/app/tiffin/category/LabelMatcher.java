package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import app.tiffin.category.knowledge.Stems;
import app.tiffin.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the user's category for a label in a file: by its spelling first, and then by its meaning. */
final class LabelMatcher {

    /**
     * The category for a label.
     *
     * @param meant the concepts of a label that was matched by meaning; none where it is the category's own name
     */
    record Match(Category category, double confidence, List<Concept> meant) {}

    /** Between a group and its category, as in {@code Food:Groceries} and {@code Travel-Airline}. */
    private static final Pattern LEVELS = Pattern.compile("[:>|»→]|\\s[-–/]\\s|(?<=\\p{L}{4})[-/](?=\\p{L}{3})");

    private static final double SAME_NAME = 0.97;
    private static final double SAME_MEANING = 0.95;
    private static final double LEAST_FIT = 0.765;

    private final BudgetCategories choices;
    private final Map<String, Optional<Match>> matches = new HashMap<>();

    LabelMatcher(BudgetCategories choices) {
        this.choices = choices;
    }

    Optional<Match> match(String label) {
        return matches.computeIfAbsent(label, this::find);
    }

    private Optional<Match> find(String label) {
        if (Labels.isBlank(label)) {
            return Optional.empty();
        }
        List<String> levels = List.of(LEVELS.split(label, -1));
        Optional<Match> match = byName(label, "");
        if (match.isEmpty() && Meanings.isName(label)) {
            return byMeaning(label, "");
        }
        for (int level = levels.size() - 1; level >= 0 && match.isEmpty(); level--) {
            String name = levels.get(level);
            String group = level == 0 ? "" : levels.get(level - 1);
            if (!Labels.isBlank(name)) {
                match = byName(name, group).or(() -> byMeaning(name, group));
            }
        }
        return match;
    }

    private Optional<Match> byName(String label, String group) {
        String stems = Stems.of(label);
        return named(group, name -> name.strip().equalsIgnoreCase(label.strip()))
                .or(() ->
                        stems.isEmpty() ? Optional.empty() : named(group, name -> Stems.areSame(Stems.of(name), stems)))
                .or(() -> named(group, name -> isTypo(label, name)))
                .map(category -> new Match(category, SAME_NAME, List.of()));
    }

    /** Shipping is no typo for Shopping, since both mean something. */
    private static boolean isTypo(String label, String name) {
        boolean near = Stems.areOneSlipApart(Stems.of(label), Stems.of(name))
                || Stems.areOneSlipApart(Words.fold(label), Words.fold(name));
        return near && !(Meanings.isName(label) && Meanings.isName(name));
    }

    /** Of several categories with one name, that in the label's own group. */
    private Optional<Category> named(String group, Predicate<String> isName) {
        return choices.byId().values().stream()
                .filter(category -> isName.test(category.name()))
                .max(Comparator.comparing(category ->
                        category.group() != null && Stems.of(category.group()).equals(Stems.of(group))));
    }

    private Optional<Match> byMeaning(String label, String group) {
        Map<Concept, Double> meant = Meanings.of(label, group);
        List<Match> candidates = new ArrayList<>();
        for (Category category : choices.byId().values()) {
            meant.forEach((concept, strength) -> {
                double fit = strength * choices.fit(concept, category.id());
                if (fit >= LEAST_FIT) {
                    candidates.add(new Match(category, SAME_MEANING * fit, List.copyOf(meant.keySet())));
                }
            });
        }
        return candidates.stream().max(Comparator.comparingDouble(Match::confidence));
    }
}
