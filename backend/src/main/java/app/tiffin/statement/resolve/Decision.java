package app.tiffin.statement.resolve;

import app.tiffin.statement.Finding;
import app.tiffin.statement.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a layout: the best reading, the evidence for it, and the question that remains if that left a doubt. */
public record Decision<T>(
        T value, List<Finding> findings, @Nullable Question question) {

    /** How many of the user's rows a question shows for each reading. */
    public static final int EXAMPLES = 3;

    public static <T> Decision<T> settled(T value) {
        return new Decision<>(value, List.of(), null);
    }
}
