package app.tiffin.imports.view;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.StatementBalance;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An import as the outside sees it.
 *
 * @param message why it is in this status, or what it is waiting for
 * @param accounts where its rows go
 * @param warnings those of the notices that put the rows or their account in doubt
 * @param progress null unless it has been committed
 * @param bundle the name of the files that it was uploaded with
 * @param format of its file, such as csv or ofx; null until that is read; fix for one that settles a difference
 * @param balances those that it changed, as they became at its end or at that of its undo
 * @param outdated whether another import has overtaken this preview; an empty PATCH plans it again
 * @param overlaps the names of the other ready files of its bundle with some of the same days and account. A row that
 *     two of them share is new in the first alone.
 */
@Serdeable
@Schema(name = "Import")
public record ImportView(
        String id,
        String fileName,
        Instant createdAt,
        ImportStatus status,
        @Nullable String message,
        @Nullable String budgetName,
        List<OpenQuestion> questions,
        Counts counts,
        List<Route> accounts,
        Options options,
        @Nullable LayoutView layout,
        List<String> notices,
        List<String> warnings,
        @Nullable StatementBalance closingBalance,
        @Nullable Progress progress,
        boolean outdated,
        @Nullable String bundle,
        @Nullable String format,
        List<String> overlaps,
        List<ImportBalance> balances) {

    @Serdeable
    @Schema(name = "Options")
    public record Options(
            boolean commit,
            BalanceMode balance,
            boolean applyRules,
            @Nullable LocalDate from) {}

    /** How the file was read. Each of the answers can be changed; those under chosen are the user's. */
    @Serdeable
    @Schema(name = "Layout")
    public record LayoutView(
            String summary,
            boolean provedByBalance,
            boolean remembered,
            Map<String, String> answers,
            List<FileLayout.FileColumn> columns,
            List<String> chosen) {

        static LayoutView of(FileLayout layout) {
            return new LayoutView(
                    layout.summary(),
                    layout.provedByBalance(),
                    layout.remembered(),
                    layout.answers(),
                    layout.columns(),
                    layout.chosen());
        }
    }
}
