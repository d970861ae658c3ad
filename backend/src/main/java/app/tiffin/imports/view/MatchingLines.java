package app.tiffin.imports.view;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.RowRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The lines that meet a filter. The last answer is kept, so that scrolling through it costs one scan and not many. */
@Singleton
class MatchingLines {

    private record Found(UUID importId, long rowsVersion, RowFilter filter, List<Integer> lines) {}

    private final RowRepository rows;
    private volatile @Nullable Found last;

    MatchingLines(RowRepository rows) {
        this.rows = rows;
    }

    List<Integer> of(Import anImport, RowFilter filter) {
        Found found = last;
        if (found == null
                || !found.importId().equals(anImport.id())
                || found.rowsVersion() != anImport.rowsVersion()
                || !found.filter().equals(filter)) {
            List<Integer> lines = filter.keepsAll()
                    ? rows.lines(anImport.id())
                    : rows.linesMatching(
                            anImport.id(), filter.statusNames(), filter.uncategorised(), filter.searchText());
            found = new Found(anImport.id(), anImport.rowsVersion(), filter, lines);
            last = found;
        }
        return found.lines();
    }
}
