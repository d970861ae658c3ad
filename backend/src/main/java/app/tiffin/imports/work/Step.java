package app.tiffin.imports.work;

/** The result of one step of a queue, the least urgent first. */
public enum Step {
    /** There is no work. */
    IDLE,
    /** There is work, but it is not due yet. */
    WAITING,
    WORKED;

    public Step or(Step other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
