package app.tiffin.imports.stepped;

/** What can go wrong with a request. */
enum Fault {
    NONE,
    NOT_TAKEN,
    LOST_ON_THE_WAY,
    ANSWER_LOST,
    /** No answer comes, and the rows land just within the settling time. */
    LANDS_LATE,
    KILLED_BEFORE,
    KILLED_AFTER,
    KILLED_AND_LANDS_LATE
}
