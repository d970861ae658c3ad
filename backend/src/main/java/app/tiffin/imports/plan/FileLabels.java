package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.budget.Category;
import app.tiffin.category.Categoriser;
import app.tiffin.category.History;
import app.tiffin.category.Labels;
import app.tiffin.imports.model.Findings;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.LabelMapping;
import app.tiffin.statement.Row;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A file's own categories, each once, with the budget's category that it stands for. */
final class FileLabels {

    /** More than any bank's or Mint's list; a column with yet more values holds something else. */
    private static final int MOST_LABELS = 300;

    private final List<List<Row>> rowsByLabel;
    private final Map<String, LabelMapping> confirmed;
    private final List<Category> categories;
    private final Categoriser categoriser;

    FileLabels(List<Row> rows, Map<String, LabelMapping> confirmed, List<Category> categories, History history) {
        this.rowsByLabel = rows.stream()
                .filter(row -> row.label() != null)
                .collect(groupingBy(row -> LabelMapping.key(labelOf(row)), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .filter(labelled -> !Labels.isBlank(labelOf(labelled.get(0))))
                .sorted(Comparator.comparingInt(labelled -> -labelled.size()))
                .limit(MOST_LABELS)
                .toList();
        this.confirmed = confirmed;
        this.categories = categories;
        this.categoriser = new Categoriser(categories, history);
    }

    /** The most used first. */
    List<Findings.FileLabel> list() {
        return rowsByLabel.stream().map(this::describe).toList();
    }

    void createUnmatched(LunchMoney lunchMoney) {
        for (List<Row> labelled : rowsByLabel) {
            Findings.FileLabel label = describe(labelled);
            if (label.category() == null && !label.confirmed()) {
                lunchMoney.createCategory(
                        label.label(),
                        labelled.stream().allMatch(row -> row.amount().signum() > 0));
            }
        }
    }

    private Findings.FileLabel describe(List<Row> labelled) {
        String label = labelOf(labelled.get(0));
        LabelMapping mapping = confirmed.get(LabelMapping.key(label));
        Optional<Category> chosen = categories.stream()
                .filter(category -> mapping != null && Objects.equals(category.id(), mapping.categoryId()))
                .findFirst();
        boolean settled = chosen.isPresent() || (mapping != null && mapping.categoryId() == null);
        Optional<Category> category = settled ? chosen : categoriser.categoryForLabel(label);
        return new Findings.FileLabel(
                label,
                labelled.size(),
                category.map(found -> new Findings.NamedCategory(found.id(), found.name()))
                        .orElse(null),
                settled);
    }

    private static String labelOf(Row row) {
        return requireNonNull(row.label());
    }
}
