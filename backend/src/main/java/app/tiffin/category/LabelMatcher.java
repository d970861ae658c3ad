package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import app.tiffin.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the user's category for a label in a file: by its spelling first, and then by its meaning. */
public final class LabelMatcher {

    /**
     * The category for a label.
     *
     * @param same false where the category is merely the nearest, such as a broader one
     * @param meant the concepts of a label that was matched by meaning; none where it is the category's own name
     */
    public record LabelMatch(Category category, boolean same, double confidence, List<Concept> meant) {

        private LabelMatch asNearest() {
            return new LabelMatch(category, false, confidence, meant);
        }
    }

    /** Between levels that banks run together, as in {@code Travel-Airline}. */
    private static final Pattern LEVELS = Pattern.compile("[:>|»→]|\\s[-–/]\\s|(?<=\\p{L}{4})[-/](?=\\p{L}{3})");

    private static final double SAME_NAME = 0.97;
    private static final double SAME_MEANING = 0.95;
    private static final double LEAST_FIT = 0.765;

    private final BudgetCategories categories;
    private final Map<Category, CategoryName> names = new LinkedHashMap<>();
    private final Map<Category, Set<Concept>> meanings = new HashMap<>();
    private final Map<Label, Optional<LabelMatch>> matches = new HashMap<>();

    public LabelMatcher(List<Category> categories) {
        this(new BudgetCategories(categories));
    }

    LabelMatcher(BudgetCategories categories) {
        this.categories = categories;
        categories.byId().values().forEach(category -> names.put(category, CategoryName.of(category.name())));
    }

    public Optional<LabelMatch> match(Label label) {
        return matches.computeIfAbsent(label, this::find);
    }

    private Optional<LabelMatch> find(Label label) {
        Predicate<Category> possible = category -> !isSameNameInOtherGroup(label, category);
        return forTransfers(label)
                .or(() -> byOwnName(label, possible))
                .or(() -> byLevels(label, possible))
                .or(() -> Optional.ofNullable(label.group())
                        .flatMap(group -> byNameOrMeaning(group, null, possible))
                        .map(LabelMatch::asNearest));
    }

    /** Whatever the names, a transfer must not count as spending. */
    private Optional<LabelMatch> forTransfers(Label label) {
        if (!label.isTransfer()) {
            return Optional.empty();
        }
        return byOwnName(label, TransferCategory::suits)
                .or(() -> byMeaning(label.name(), label.group(), TransferCategory::suits)
                        .filter(LabelMatch::same))
                .or(() -> TransferCategory.among(List.copyOf(names.keySet()))
                        .map(category -> new LabelMatch(category, true, SAME_MEANING, List.of())));
    }

    private Optional<LabelMatch> byOwnName(Label label, Predicate<Category> possible) {
        List<CategoryName> own = label.categoryNames().stream()
                .sorted(Comparator.comparing(label.name()::equals))
                .map(CategoryName::of)
                .toList();
        List<CategoryName> plain = List.of(CategoryName.of(label.name()));
        for (BiPredicate<CategoryName, CategoryName> likeness : CategoryName.LIKENESSES) {
            // A qualified name comes before the bare one of a category in some other group.
            Optional<LabelMatch> match = named(
                            plain, likeness, possible.and(category -> isInGroup(category, label.group())))
                    .or(() -> named(own, likeness, possible));
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    /** The last level is the label itself; those before it are broader. */
    private Optional<LabelMatch> byLevels(Label label, Predicate<Category> possible) {
        List<String> levels =
                Meanings.isName(label.name()) ? List.of(label.name()) : List.of(LEVELS.split(label.name(), -1));
        for (int level = levels.size() - 1; level >= 0; level--) {
            String group = level == 0 ? label.group() : levels.get(level - 1);
            boolean itself = level == levels.size() - 1 && (!label.needsGroup() || label.meaningNeedsGroup());
            Optional<LabelMatch> match = levels.size() == 1 && !Label.isBlank(label.name())
                    ? byMeaning(label.name(), group, possible)
                    : byNameOrMeaning(levels.get(level), group, possible);
            if (match.isPresent()) {
                return itself ? match : match.map(LabelMatch::asNearest);
            }
        }
        return Optional.empty();
    }

    private Optional<LabelMatch> byNameOrMeaning(String name, @Nullable String group, Predicate<Category> possible) {
        return Label.isBlank(name)
                ? Optional.empty()
                : byOwnName(new Label(name, group, false), possible).or(() -> byMeaning(name, group, possible));
    }

    private Optional<LabelMatch> named(
            List<CategoryName> wanted, BiPredicate<CategoryName, CategoryName> likeness, Predicate<Category> possible) {
        return wanted.stream()
                .flatMap(name -> names.entrySet().stream().filter(known -> likeness.test(name, known.getValue())))
                .map(Map.Entry::getKey)
                .filter(possible)
                .findFirst()
                .map(category -> new LabelMatch(category, true, SAME_NAME, List.of()));
    }

    private Optional<LabelMatch> byMeaning(String name, @Nullable String group, Predicate<Category> possible) {
        Map<Concept, Double> meant = Meanings.of(name, group);
        Set<Concept> exactly = Meanings.exactly(name, group);
        List<LabelMatch> candidates = new ArrayList<>();
        for (Category category : names.keySet()) {
            meant.forEach((concept, strength) -> {
                double fit = strength * categories.fit(concept, category.id());
                if (fit >= LEAST_FIT && possible.test(category)) {
                    boolean same = !Collections.disjoint(exactly, exactMeaning(category));
                    candidates.add(new LabelMatch(category, same, SAME_MEANING * fit, List.copyOf(meant.keySet())));
                }
            });
        }
        return candidates.stream()
                .max(Comparator.comparing(LabelMatch::same).thenComparingDouble(LabelMatch::confidence));
    }

    /**
     * Whether the category has the label's name but another meaning: Insurance under Home is not Insurance under Car,
     * and Gas under Utilities is not fuel.
     */
    private boolean isSameNameInOtherGroup(Label label, Category category) {
        String group = label.group();
        if (group == null
                || isInGroup(category, group)
                || !Words.fold(category.name()).equals(Words.fold(label.name()))) {
            return false;
        }
        Concept own = Meanings.likeliest(label.name(), group);
        Concept its = Meanings.likeliest(category.name(), category.group());
        if (own == null || its == null) {
            return label.needsGroup() && category.group() != null;
        }
        boolean earned = Objects.equals(Meanings.likeliest(group, null), Concept.named("income"));
        return (earned && !category.income() && its.flow() == Concept.Flow.SPENDING)
                || !(own.equals(its) || own.isKindOf(its) || its.isKindOf(own))
                || (label.needsGroup() && !label.meaningNeedsGroup() && category.group() != null);
    }

    private Set<Concept> exactMeaning(Category category) {
        return meanings.computeIfAbsent(category, each -> Meanings.exactly(each.name(), each.group()));
    }

    private static boolean isInGroup(Category category, @Nullable String group) {
        return group != null
                && category.group() != null
                && Words.fold(category.group()).equals(Words.fold(group));
    }
}
