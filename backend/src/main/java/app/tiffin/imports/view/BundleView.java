package app.tiffin.imports.view;

import static java.util.Comparator.naturalOrder;

import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.ImportStatus;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Files that are reviewed and committed together. A row that several of them have is new in one alone, so the sums are exact.
 *
 * @param imports in the order of their upload
 * @param ready the sum of the imports that a commit of the bundle would send
 * @param counts the sum of those and of the committed ones
 * @param progress of those that are being sent or undone; null if there are none
 */
@Serdeable
@Schema(name = "Bundle")
public record BundleView(
        List<ImportView> imports,
        Counts ready,
        Counts counts,
        @Nullable Progress progress) {

    static BundleView of(List<ImportView> imports) {
        return new BundleView(
                imports,
                sum(imports, each -> each.status() == ImportStatus.READY),
                sum(imports, each -> each.status() == ImportStatus.READY || each.progress() != null),
                progressOf(imports));
    }

    private static Counts sum(List<ImportView> imports, Predicate<ImportView> counts) {
        return imports.stream().filter(counts).map(ImportView::counts).reduce(Counts.NONE, Counts::plus);
    }

    /** A file's wait for another file of the bundle is no wait of the bundle's. */
    private static @Nullable Progress progressOf(List<ImportView> imports) {
        Set<ImportStatus> taking = imports.stream().anyMatch(each -> each.status() == ImportStatus.UNDOING)
                ? EnumSet.of(ImportStatus.UNDOING, ImportStatus.UNDONE)
                : EnumSet.of(ImportStatus.QUEUED, ImportStatus.SENDING, ImportStatus.PAUSED, ImportStatus.DONE);
        List<Progress> parts = imports.stream()
                .filter(each -> taking.contains(each.status()))
                .map(ImportView::progress)
                .filter(Objects::nonNull)
                .toList();
        Optional<Progress> waiting = parts.stream()
                .filter(part -> part.waitingFor() != null && part.waitingFor() != WaitingFor.EARLIER_IMPORT)
                .findFirst();
        return parts.isEmpty()
                ? null
                : new Progress(
                        parts.stream().mapToInt(Progress::done).sum(),
                        parts.stream().mapToInt(Progress::total).sum(),
                        parts.stream()
                                .map(Progress::secondsLeft)
                                .filter(Objects::nonNull)
                                .max(naturalOrder())
                                .orElse(null),
                        waiting.map(Progress::waitingFor).orElse(null),
                        waiting.map(Progress::retryAt).orElse(null));
    }
}
