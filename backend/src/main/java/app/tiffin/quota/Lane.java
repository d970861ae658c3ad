package app.tiffin.quota;

/** What a request is for, which decides its turn at the gate. */
public enum Lane {
    /** A person is waiting. It goes ahead of the others, and gives up soon during an outage. */
    FOREGROUND,
    BACKGROUND,
    /** A batch of rows. Only a few are in flight at once. */
    INSERT
}
