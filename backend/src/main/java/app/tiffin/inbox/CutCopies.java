package app.tiffin.inbox;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.ImportControls;
import app.tiffin.imports.RowAction;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.StatementFiles;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts right the import of a copy that had stalled within a line, once the rest has come. Its last row may be misread,
 * since a cut amount is still a number.
 */
@Singleton
record CutCopies(
        ImportRepository imports,
        RowRepository rows,
        StatementFiles files,
        RowEditor editor,
        ImportControls controls,
        Clock clock) {

    private static final Logger LOG = LoggerFactory.getLogger(CutCopies.class);

    /** A cut copy that has sent nothing gives way to the whole file. */
    void cancelPreviewsOf(byte[] whole, @Nullable String account) {
        cutFrom(whole, account)
                .filter(cut -> cut.committedAt() == null && cut.status() != ImportStatus.FAILED)
                .forEach(cut -> {
                    controls.cancel(cut.id());
                    LOG.info(
                            "Import {} was of a copy that had stalled within a line. The whole file takes its place.",
                            cut.id());
                });
    }

    /**
     * The whole file's import holds its row beside the cut one. This gives that transaction the row's amount, unless the
     * user has changed it, and returns whether there was one.
     */
    boolean correctRowOf(Import whole) {
        List<ImportRow> held =
                rows.held(whole.id()).stream().filter(ImportRow::canReplace).toList();
        if (whole.status() != ImportStatus.DONE || held.isEmpty()) {
            return false;
        }
        Set<Integer> lines = cutFrom(files.read(whole.id()), whole.choices().account())
                .filter(Import::stands)
                .flatMap(cut -> held.stream().filter(row -> endsWithLookalikeOf(row, cut)))
                .map(ImportRow::line)
                .collect(Collectors.toSet());
        boolean corrected = !lines.isEmpty() && editor.editAll(whole.id(), lines, RowAction.REPLACE, null) > 0;
        if (corrected) {
            controls.commit(whole.id());
            LOG.info("Import {} corrects the row within which a copy had stalled.", whole.id());
        }
        return corrected;
    }

    private boolean endsWithLookalikeOf(ImportRow row, Import cut) {
        List<ImportRow> last = rows.after(cut.id(), row.line() - 1, 2);
        BigDecimal misread = last.size() == 1 && last.get(0).line() == row.line()
                ? last.get(0).source().amount()
                : null;
        return misread != null && misread.compareTo(requireNonNull(row.pair()).amount()) == 0;
    }

    /** Only imports that the inbox made for the same account count, and none whose choices the user has changed. */
    private Stream<Import> cutFrom(byte[] whole, @Nullable String account) {
        return imports.findByCreatedAtGreaterThanEquals(clock.instant().minus(MovedFiles.WATCHED_FOR)).stream()
                .filter(earlier -> earlier.choices().onlyIfLayoutKnown()
                        && Objects.equals(earlier.choices().account(), account))
                .filter(earlier -> files.lengthAsStartOf(earlier.id(), whole).stream()
                        .anyMatch(cut -> cut > 0 && !isLineBreak(whole[cut - 1]) && !isLineBreak(whole[cut])));
    }

    private static boolean isLineBreak(byte character) {
        return character == '\n' || character == '\r';
    }
}
