package app.tiffin.imports.plan;

import static java.util.stream.Collectors.flatMapping;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.budget.CategoryFlags;
import app.tiffin.category.Label;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a label is spending, income or a transfer: by its name, its group's, and which way its money went. */
final class LabelFlags {

    private static final double MOSTLY = 0.75;

    private LabelFlags() {}

    static Map<Label, CategoryFlags> of(Map<Label, List<Row>> rowsByLabel) {
        Map<Optional<String>, List<Row>> rowsByGroup = rowsByLabel.entrySet().stream()
                .collect(groupingBy(
                        labelled -> Optional.ofNullable(labelled.getKey().group()),
                        flatMapping(labelled -> labelled.getValue().stream(), toList())));
        Map<Label, CategoryFlags> flags = new LinkedHashMap<>();
        rowsByLabel.forEach((label, rows) -> flags.put(
                label,
                of(
                        label,
                        rows,
                        label.group() == null ? rows : rowsByGroup.getOrDefault(Optional.of(label.group()), rows))));
        return flags;
    }

    private static CategoryFlags of(Label label, List<Row> rows, List<Row> ofGroup) {
        if (label.isTransfer()) {
            return CategoryFlags.TRANSFER;
        }
        return isIncome(label, rows, ofGroup) ? CategoryFlags.INCOME : CategoryFlags.SPENDING;
    }

    /** A category that has seen nothing but a refund is still spending, where its name or its group says so. */
    private static boolean isIncome(Label label, List<Row> rows, List<Row> ofGroup) {
        Concept own = Meanings.likeliest(label.name(), label.group());
        Concept group = label.group() == null ? null : Meanings.likeliest(label.group(), null);
        if (group != null && group.flow() == Concept.Flow.INCOME) {
            return true;
        }
        if (own != null && own.flow() != Concept.Flow.EITHER) {
            return own.flow() == Concept.Flow.INCOME && sum(rows).signum() >= 0;
        }
        boolean spendingGroup = group != null && group.flow() == Concept.Flow.SPENDING;
        return !spendingGroup && mostlyComesIn(rows) && mostlyComesIn(ofGroup);
    }

    private static boolean mostlyComesIn(List<Row> rows) {
        return sum(rows).signum() > 0
                && rows.stream().filter(row -> row.amount().signum() > 0).count() >= MOSTLY * rows.size();
    }

    private static BigDecimal sum(List<Row> rows) {
        return rows.stream().map(Row::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
