package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;

import app.tiffin.category.Payees;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Sorts an import's held rows into those that pose the same question, so that one answer does for each group. */
@Singleton
public class HeldGroups {

    private static final int ROWS_SHOWN = 5;

    /**
     * Held rows of one merchant whose look-alikes have one payee, or all those whose look-alikes differ only in their day.
     *
     * @param lines all of them
     * @param rows the first few
     */
    @Serdeable
    @Schema(name = "HeldGroup")
    public record HeldGroup(List<Integer> lines, List<RowView> rows) {}

    private record GroupKey(String merchant, String matchPayee, boolean replaceable) {

        static GroupKey of(ImportRow row) {
            RowPair pair = requireNonNull(row.pair());
            return pair.basis().isAboutTheDay()
                    ? new GroupKey("", pair.whereabouts().name(), false)
                    : new GroupKey(Payees.key(row.source().merchant()), Payees.key(pair.payee()), row.canReplace());
        }
    }

    private final ImportRepository imports;
    private final Rows rows;

    HeldGroups(ImportRepository imports, Rows rows) {
        this.imports = imports;
        this.rows = rows;
    }

    /** In the order of their first rows. */
    public List<HeldGroup> first(int limit, UUID id) {
        Map<GroupKey, HeldGroup> groups = new LinkedHashMap<>();
        if (imports.require(id).counts().possibleDuplicate() > 0) {
            rows.forEachPage(
                    id,
                    page -> page.stream()
                            .filter(row -> row.status() == RowStatus.POSSIBLE_DUPLICATE)
                            .forEach(row -> add(row, groups)));
        }
        return groups.values().stream().limit(limit).toList();
    }

    private static void add(ImportRow row, Map<GroupKey, HeldGroup> groups) {
        HeldGroup group =
                groups.computeIfAbsent(GroupKey.of(row), any -> new HeldGroup(new ArrayList<>(), new ArrayList<>()));
        group.lines().add(row.line());
        if (group.rows().size() < ROWS_SHOWN) {
            group.rows().add(RowView.of(row));
        }
    }
}
