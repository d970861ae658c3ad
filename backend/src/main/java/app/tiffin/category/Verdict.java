package app.tiffin.category;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to do with one row.
 *
 * @param category null where no guess is sure enough
 * @param suggestions up to three other guesses, best first
 */
public record Verdict(@Nullable Guess category, List<Guess> suggestions) {}
