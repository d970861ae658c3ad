package app.tiffin.imports.model;

import app.tiffin.budget.Category;
import io.micronaut.data.annotation.Embeddable;
import io.micronaut.serde.annotation.Serdeable;

/** A category for a row, how sure that is (from 0 to 1), and why. */
@Embeddable
@Serdeable
public record CategoryGuess(Long id, String name, Double confidence, String reason) {

    public static CategoryGuess certain(Category category, String reason) {
        return new CategoryGuess(category.id(), category.name(), 1.0, reason);
    }
}
