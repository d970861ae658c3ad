package app.tiffin.category;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to do with one row.
 *
 * @param category null where no guess is sure enough
 * @param suggestions up to three other guesses, best first
 */
public record Categorisation(@Nullable Guess category, List<Guess> suggestions) {

    /** Whether the other's category is this one's best suggestion, or no suggestion of this one has even odds. */
    public boolean agreesWith(Categorisation other) {
        return suggestions.isEmpty()
                || suggestions.get(0).confidence() < 0.5
                || (other.category != null
                        && other.category.id() == suggestions.get(0).id());
    }
}
