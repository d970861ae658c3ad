package app.tiffin.imports.work;

/** What came of one look at the work, the least urgent first. */
public enum Step {
    /** There is none until someone brings some. */
    IDLE,
    /** There is some, but its time has not come. */
    WAITING,
    WORKED;

    public Step or(Step other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
