package app.tiffin.lunchmoney;

import org.jspecify.annotations.Nullable;

/** How one attempt at a call ended. */
sealed interface Result<T> {

    record Succeeded<T>(T value) implements Result<T> {}

    /** The request was understood and turned down. */
    record Rejected<T>(int status, ErrorJson error) implements Result<T> {}

    record BadToken<T>() implements Result<T> {}

    /** The quota was spent, so nothing was done. */
    record Throttled<T>() implements Result<T> {}

    /**
     * No usable reply came.
     *
     * @param mayHaveArrived false only where no connection was made
     * @param cause a sentence for the user
     */
    record Failed<T>(
            boolean mayHaveArrived, String cause, @Nullable ServerError serverError) implements Result<T> {

        Failed(boolean mayHaveArrived, String cause) {
            this(mayHaveArrived, cause, null);
        }
    }
}
