package app.tiffin.memory;

import app.tiffin.text.Words;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

/**
 * The category that the user chose for one of a file's own labels.
 *
 * @param categoryId null where the label is to be ignored
 */
@MappedEntity
public record LabelMapping(
        @Id @GeneratedValue @Nullable Long id,
        long budgetId,
        String label,
        @Nullable Long categoryId,
        @Nullable String categoryName) {

    /** What spellings of one label share. One made of emoji alone has no words, and is taken as written. */
    public static String key(String label) {
        String folded = Words.fold(label);
        return folded.isEmpty() ? label : folded;
    }
}
