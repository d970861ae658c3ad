package app.tiffin.imports;

import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Changes several rows at once. */
@Singleton
public class SelectionEditor {

    private final Rows rows;
    private final RowEditor editor;

    SelectionEditor(Rows rows, RowEditor editor) {
        this.rows = rows;
        this.editor = editor;
    }

    /** Returns how many rows were changed. */
    public int editAll(UUID id, Set<Integer> lines, RowAction action, @Nullable Long categoryId) {
        List<Integer> chosen = new ArrayList<>();
        rows.forEachPage(
                id,
                page -> page.stream()
                        .filter(row -> lines.contains(row.line()) && action.isMeantFor(row))
                        .forEach(row -> chosen.add(row.line())));
        chosen.forEach(line -> editor.edit(id, line, action.asChange(categoryId)));
        return chosen.size();
    }
}
