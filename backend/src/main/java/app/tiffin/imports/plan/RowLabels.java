package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import app.tiffin.category.Label;
import app.tiffin.memory.LabelMapping;
import app.tiffin.statement.Row;
import app.tiffin.statement.RowPart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the label of each of a file's rows, in the ways that budgeting apps write groups and transfers. */
final class RowLabels {

    /**
     * A label, and how the file writes it.
     *
     * @param text with its group; what a confirmed mapping is kept under
     * @param cell without a group that has a column of its own
     */
    record WrittenLabel(String text, String cell, Label label) {}

    private record LabelCells(
            @Nullable String label, @Nullable String group) {}

    private static final WrittenLabel TRANSFER =
            new WrittenLabel(Label.TRANSFER.name(), Label.TRANSFER.name(), Label.TRANSFER);
    private static final Pattern TRANSFER_PAYEE = Pattern.compile("(?i)transfer ?: ?\\S.*");

    private final Map<LabelCells, Optional<WrittenLabel>> read = new HashMap<>();
    private final Set<String> accounts;
    private final boolean export;

    RowLabels(List<Row> rows) {
        rows.stream()
                .flatMap(RowLabels::labelledPieces)
                .forEach(row -> read.computeIfAbsent(new LabelCells(row.label(), row.labelGroup()), RowLabels::read));
        accounts = rows.stream().map(Row::account).filter(Objects::nonNull).collect(toSet());
        export = rows.stream().anyMatch(RowLabels::isSplitByLabels)
                || all().anyMatch(written -> written.label().group() != null)
                || read.keySet().stream()
                        .anyMatch(cells -> requireNonNullElse(cells.label(), "").startsWith("["))
                || (all().findAny().isPresent() && accounts.stream().anyMatch(RowLabels::isName));
        markNamesInSeveralGroups();
    }

    /** The row, or its parts where those have the labels. */
    static Stream<Row> labelledPieces(Row row) {
        return isSplitByLabels(row) ? row.parts().stream().map(row::of) : Stream.of(row);
    }

    private static boolean isSplitByLabels(Row row) {
        return !row.parts().isEmpty() && row.parts().get(0).kind() == RowPart.PartKind.LABELLED;
    }

    /** Whether the file is another budgeting app's: it has splits, or its categories have groups or stand beside named accounts. */
    boolean isExport() {
        return export;
    }

    Optional<WrittenLabel> of(Row row) {
        return read.getOrDefault(new LabelCells(row.label(), row.labelGroup()), Optional.empty())
                .or(() -> export && payeeIsAnAccount(row) ? Optional.of(TRANSFER) : Optional.empty());
    }

    /** YNAB and Actual give a transfer no category. Its payee is "Transfer : Savings", or just "Savings". */
    private boolean payeeIsAnAccount(Row row) {
        return Stream.of(row.description(), row.name())
                .filter(Objects::nonNull)
                .anyMatch(payee -> TRANSFER_PAYEE.matcher(payee).matches() || accounts.contains(payee));
    }

    private void markNamesInSeveralGroups() {
        Map<String, Set<String>> groupsByName = all().map(WrittenLabel::label)
                .collect(groupingBy(
                        label -> LabelMapping.key(label.name()),
                        mapping(label -> LabelMapping.key(requireNonNullElse(label.group(), "")), toSet())));
        read.replaceAll((cells, found) -> found.map(written -> groupsByName
                                .getOrDefault(LabelMapping.key(written.label().name()), Set.of())
                                .size()
                        > 1
                ? new WrittenLabel(
                        written.text(), written.text(), written.label().needingGroup())
                : written));
    }

    private Stream<WrittenLabel> all() {
        return read.values().stream().flatMap(Optional::stream);
    }

    private static Optional<WrittenLabel> read(LabelCells cells) {
        String cell = requireNonNullElse(cells.label(), "");
        if (cell.startsWith("[") && Label.namesAnAccount(cell)) {
            return Optional.of(TRANSFER);
        }
        String text = cells.group() == null ? cell : cells.group() + ": " + cell;
        return Label.of(cell, cells.group()).map(label -> new WrittenLabel(text, cell, label));
    }

    /** A bank's file may have an account column too, but with a number in it. */
    private static boolean isName(String account) {
        return account.chars().filter(Character::isLetter).count()
                > account.chars().filter(Character::isDigit).count();
    }
}
