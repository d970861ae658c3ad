package app.tiffin.imports.model;

import app.tiffin.budget.Category;
import io.micronaut.data.annotation.Embeddable;
import io.micronaut.serde.annotation.Serdeable;

/** A category for a row, how sure that is (from 0 to 1), and why. */
@Embeddable
@Serdeable
public record CategoryGuess(Long id, String name, Double confidence, String reason) {

    /** For the category that the user chose for a file's label. Only a transfer or the user's word outranks it. */
    public static final double BY_LABEL = 0.995;

    /** Whether a rule, a recurring item or the user gave it to this very row. */
    public boolean comesFromUser() {
        return confidence >= 1;
    }

    public static CategoryGuess byLabel(Category category, String reason) {
        return new CategoryGuess(category.id(), category.name(), BY_LABEL, reason);
    }

    public static CategoryGuess certain(Category category, String reason) {
        return new CategoryGuess(category.id(), category.name(), 1.0, reason);
    }
}
