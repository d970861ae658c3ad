package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryTree;
import app.tiffin.category.Label;
import app.tiffin.category.LabelMatcher;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.plan.RowLabels.WrittenLabel;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.LabelMapping;
import app.tiffin.statement.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file's own categories, each once, with the budget's category that it stands for. */
final class FileLabels {

    /** More than any household's list; a column with yet more values holds something else. */
    private static final int MOST_LABELS = 500;

    private record Used(WrittenLabel written, List<Row> rows) {}

    private final List<Row> rows;
    private final RowLabels labels;
    private final Map<String, LabelMapping> confirmed;
    private final CategoryTree tree;
    private final Map<Long, Category> categories;
    private final LabelMatcher matcher;
    private final Map<WrittenLabel, Optional<LabelMapping>> mappings = new HashMap<>();

    /**
     * Reads the labels of a file.
     *
     * @param imported false for a row that the user has left out with its account, or by its day
     * @param confirmed by {@link LabelMapping#key}
     */
    FileLabels(List<Row> all, Predicate<Row> imported, Map<String, LabelMapping> confirmed, CategoryTree tree) {
        this(
                all.stream().filter(imported).flatMap(RowLabels::labelledPieces).toList(),
                new RowLabels(all),
                confirmed,
                tree);
    }

    private FileLabels(List<Row> rows, RowLabels labels, Map<String, LabelMapping> confirmed, CategoryTree tree) {
        this.rows = rows;
        this.labels = labels;
        this.confirmed = confirmed;
        this.tree = tree;
        this.categories = tree.categories().stream().collect(toMap(Category::id, category -> category));
        this.matcher = new LabelMatcher(tree.categories());
    }

    /** Creates a category for each label that has none of the same meaning. Returns the labels as they are then. */
    FileLabels createMissing(LunchMoney lunchMoney) {
        if (missing(used()).isEmpty()) {
            return this;
        }
        lunchMoney.refresh(); // A name may have been taken since the categories were cached.
        FileLabels current = new FileLabels(rows, labels, confirmed, lunchMoney.categoryTree());
        current.missing(used()).create(lunchMoney);
        return new FileLabels(rows, labels, confirmed, lunchMoney.categoryTree());
    }

    /** The category that the user chose for the row's label: here, or in the app that the file comes from. */
    Optional<CategoryGuess> chosenFor(Row row) {
        return labels.of(row)
                .flatMap(written -> mappingOf(written)
                        .map(mapping -> categoryOf(mapping)
                                .map(category -> CategoryGuess.byLabel(
                                        category, "You chose this for the label \"" + mapping.label() + "\"")))
                        .orElseGet(() -> fromExport(written)));
    }

    /** The row's label as evidence for the categoriser; null where it has none, or the user has it ignored. */
    @Nullable
    Label evidenceOf(Row row) {
        return labels.of(row)
                .filter(written -> mappingOf(written).isEmpty())
                .map(WrittenLabel::label)
                .orElse(null);
    }

    /** Whether the file is another app's, and the user gave the row no category there. */
    boolean leavesUncategorised(Row row) {
        return labels.isExport() && labels.of(row).isEmpty();
    }

    @Nullable
    CategoryGuess nearestTo(Label label, String reason) {
        return matcher.match(label)
                .map(match -> new CategoryGuess(
                        match.category().id(), match.category().name(), match.confidence(), reason))
                .orElse(null);
    }

    /** The most used first. */
    List<PreviewLists.FileLabel> list() {
        List<Used> used = used();
        NewCategories missing = missing(used);
        return used.stream().map(each -> describe(each, missing)).toList();
    }

    /**
     * An envelope budget puts all income under one label, so the category nearest to that label does not count as the
     * user's choice.
     */
    private Optional<CategoryGuess> fromExport(WrittenLabel written) {
        return matcher.match(written.label())
                .filter(match ->
                        labels.isExport() && (match.same() || !written.label().equals(Label.INCOME)))
                .map(match -> asExported(match.category(), written));
    }

    /** An export may call a transfer spending, as YNAB does a mortgage payment, and the user means that. */
    private static CategoryGuess asExported(Category category, WrittenLabel written) {
        String reason = "Your export has it in \"" + written.text() + "\"";
        return written.label().isTransfer() || category.income()
                ? CategoryGuess.byLabel(category, reason)
                : CategoryGuess.certain(category, reason);
    }

    /** A mapping lapses when its category is archived or deleted. */
    private Optional<LabelMapping> mappingOf(WrittenLabel written) {
        return mappings.computeIfAbsent(
                written,
                unseen -> Optional.ofNullable(confirmed.getOrDefault(
                                LabelMapping.key(written.text()), confirmed.get(LabelMapping.key(written.cell()))))
                        .filter(mapping -> mapping.categoryId() == null
                                || categoryOf(mapping).isPresent()));
    }

    private Optional<Category> categoryOf(LabelMapping mapping) {
        return Optional.ofNullable(mapping.categoryId()).map(categories::get);
    }

    private List<Used> used() {
        Map<String, String> keys = new HashMap<>();
        Map<String, Used> used = new LinkedHashMap<>();
        rows.forEach(row -> labels.of(row)
                .ifPresent(written -> used.computeIfAbsent(
                                keys.computeIfAbsent(written.text(), LabelMapping::key),
                                key -> new Used(written, new ArrayList<>()))
                        .rows()
                        .add(row)));
        return used.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.rows().size()))
                .limit(MOST_LABELS)
                .toList();
    }

    private NewCategories missing(List<Used> used) {
        Map<Label, List<Row>> rowsByLabel = new LinkedHashMap<>();
        used.stream()
                .filter(each -> mappingOf(each.written()).isEmpty())
                .filter(each -> matcher.match(each.written().label())
                        .filter(LabelMatcher.LabelMatch::same)
                        .isEmpty())
                .forEach(each -> rowsByLabel.putIfAbsent(each.written().label(), each.rows()));
        return new NewCategories(LabelFlags.of(rowsByLabel), tree);
    }

    private PreviewLists.FileLabel describe(Used used, NewCategories missing) {
        Label label = used.written().label();
        Optional<LabelMapping> mapping = mappingOf(used.written());
        Optional<Category> category = mapping.isPresent()
                ? mapping.flatMap(this::categoryOf)
                : matcher.match(label).map(LabelMatcher.LabelMatch::category);
        return new PreviewLists.FileLabel(
                used.written().text(),
                used.rows().size(),
                category.map(found -> new PreviewLists.NamedCategory(found.id(), found.name()))
                        .orElse(null),
                mapping.isPresent(),
                label.name(),
                label.group(),
                labels.isExport(),
                mapping.isPresent() ? null : missing.describe(label));
    }
}
