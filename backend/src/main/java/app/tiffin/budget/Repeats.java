package app.tiffin.budget;

import java.util.HashMap;
import java.util.Map;

/** Holds each day, amount and payee of a long list once, so that years of rows fit in a small memory. For one thread. */
public final class Repeats {

    private final Map<Object, Object> seen = new HashMap<>();

    /** The first value that was equal to this one. */
    @SuppressWarnings("unchecked") // Equal values are of one class.
    public <T> T first(T value) {
        return (T) seen.computeIfAbsent(value, itself -> itself);
    }
}
