package app.tiffin.statement;

import org.jspecify.annotations.Nullable;

/**
 * One part of a layout: the best reading, and the question that remains if the evidence left a doubt.
 */
public record Decision<T>(T value, @Nullable Question question) {

    /** How many of the user's rows a question shows for each reading. */
    public static final int EXAMPLES = 3;

    public static <T> Decision<T> settled(T value) {
        return new Decision<>(value, null);
    }
}
