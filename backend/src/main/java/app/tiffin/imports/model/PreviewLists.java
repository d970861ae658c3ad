package app.tiffin.imports.model;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The long lists of a preview, kept apart so that asking for an import's status stays cheap. */
@MappedEntity("findings")
public record PreviewLists(
        @Id UUID importId,
        @TypeDef(type = DataType.JSON) List<SkippedLine> skipped,
        @TypeDef(type = DataType.JSON) List<FileLabel> labels,
        @TypeDef(type = DataType.JSON) List<MissingBill> missingBills) {

    /** A line that is no booked transaction. */
    @Serdeable
    @Schema(name = "SkippedLine")
    public record SkippedLine(
            int line, String reason, @Nullable String text) {}

    /**
     * One of the file's own categories, and the budget's that it stands for.
     *
     * @param label as the file writes it, with its group
     * @param exported whether it is the user's own choice in another budgeting app, and not a bank's guess
     * @param creates what createCategories would create for it; its category, if any, is then only the nearest
     */
    @Serdeable
    @Schema(name = "FileLabel")
    public record FileLabel(
            String label,
            int rows,
            @Nullable NamedCategory category,
            boolean confirmed,
            @Nullable String name,
            @Nullable String group,
            @Nullable Boolean exported,
            @Nullable NewCategory creates) {}

    /** A category that the budget does not have yet. */
    @Serdeable
    @Schema(name = "NewCategory")
    public record NewCategory(String name, @Nullable String group, boolean income, boolean transfer) {}

    @Serdeable
    @Schema(name = "NamedCategory")
    public record NamedCategory(long id, String name) {}

    /** A bill that was due in the statement's span, and that neither it nor the budget shows. */
    @Serdeable
    @Schema(name = "MissingBill")
    public record MissingBill(long id, String payee, LocalDate date, String amount) {}
}
