package app.tiffin.http.budget;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.CategoryFlags;
import app.tiffin.imports.Preferences;
import app.tiffin.imports.ReviseImport;
import app.tiffin.imports.WaitingPreviews;
import app.tiffin.imports.model.Refusal;
import app.tiffin.memory.LabelMapping;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/labels")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "memory")
class LabelsController {

    @Serdeable
    @Schema(name = "LabelMapping")
    record MappingView(
            long id,
            String label,
            @Nullable Long categoryId,
            @Nullable String categoryName) {

        static MappingView of(LabelMapping mapping) {
            return new MappingView(
                    requireNonNull(mapping.id()), mapping.label(), mapping.categoryId(), mapping.categoryName());
        }
    }

    @Serdeable
    @Schema(name = "LabelMappingList")
    record MappingList(List<MappingView> labels) {}

    /**
     * What one of a file's own categories stands for.
     *
     * @param categoryId Null to ignore the label.
     * @param create Creates a category of the label's name instead.
     * @param income Whether a category that is created is one of income.
     * @param transfer Whether it is kept out of the totals. Left out, the label's name decides.
     * @param importId An uncommitted import to plan again, with the rest of its bundle.
     */
    @Serdeable
    @JsonIgnoreProperties(ignoreUnknown = false)
    @Schema(name = "LabelChoice")
    record LabelChoice(
            String label,
            @Nullable Long categoryId,
            @Nullable Boolean create,
            @Nullable Boolean income,
            @Nullable Boolean transfer,
            @Nullable UUID importId) {

        /** Null leaves it to the label's name. */
        @Nullable
        CategoryFlags flags() {
            if (Boolean.TRUE.equals(income)) {
                return CategoryFlags.INCOME;
            }
            return transfer == null ? null : transfer ? CategoryFlags.TRANSFER : CategoryFlags.SPENDING;
        }
    }

    private final Preferences preferences;
    private final ReviseImport reviser;
    private final WaitingPreviews previews;

    LabelsController(Preferences preferences, ReviseImport reviser, WaitingPreviews previews) {
        this.preferences = preferences;
        this.reviser = reviser;
        this.previews = previews;
    }

    /** Lists the labels whose category the user has chosen. */
    @Get
    MappingList listLabelMappings() {
        return new MappingList(
                preferences.labels().stream().map(MappingView::of).toList());
    }

    /** Chooses a label's category, for this import and later ones. */
    @Put
    MappingView mapLabel(@Body LabelChoice choice) {
        String label = choice.label().strip();
        if (label.isEmpty()) {
            throw Refusal.invalid("Give the label as the file spells it.");
        }
        LabelMapping mapping = Boolean.TRUE.equals(choice.create())
                ? preferences.createCategoryFor(label, choice.flags())
                : preferences.mapLabel(label, choice.categoryId());
        if (choice.importId() != null) {
            reviser.planAgain(choice.importId());
            previews.planRestOfBundle(choice.importId());
        }
        return MappingView.of(mapping);
    }

    /** Forgets a label's category, so that Tiffin guesses it again. */
    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void forgetLabelMapping(long id) {
        preferences.forgetLabel(id);
    }
}
