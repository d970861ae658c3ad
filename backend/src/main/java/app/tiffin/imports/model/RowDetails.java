package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What no query filters rows by. It is stored together as JSON.
 *
 * @param parts those that are set apart; what they leave over has the row's own category
 */
@Serdeable
public record RowDetails(
        List<String> tags,
        List<CategoryGuess> suggestions,
        @Nullable Recurring recurring,
        List<SplitPart> parts) {

    public static final RowDetails NONE = new RowDetails(List.of(), List.of(), null, List.of());

    /** A recurring transaction cannot be split. */
    public RowDetails {
        recurring = parts.isEmpty() ? recurring : null;
    }

    /** The recurring item that a row is an occurrence of. */
    @Serdeable
    @Schema(name = "Recurring")
    public record Recurring(long id, String payee) {}

    public RowDetails withoutRecurring() {
        return new RowDetails(tags, suggestions, null, parts);
    }

    public RowDetails with(List<SplitPart> other) {
        return new RowDetails(tags, suggestions, recurring, other);
    }
}
