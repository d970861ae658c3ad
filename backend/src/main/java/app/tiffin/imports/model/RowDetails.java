package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a row that no query filters by. They are stored together as JSON. */
@Serdeable
public record RowDetails(
        List<String> tags,
        List<CategoryGuess> suggestions,
        @Nullable Recurring recurring) {

    public static final RowDetails NONE = new RowDetails(List.of(), List.of(), null);

    /** The recurring item that a row is an occurrence of. */
    @Serdeable
    @Schema(name = "Recurring")
    public record Recurring(long id, String payee) {}

    public RowDetails withoutRecurring() {
        return new RowDetails(tags, suggestions, null);
    }
}
