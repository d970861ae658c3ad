package app.tiffin.access;

/** The kinds of request that are counted apart, and how many of each one caller may make in a minute. */
public enum AttemptLimit {
    PAIRING(10),
    /** Counted apart from pairing, so that a browser which keeps trying a revoked key can still be paired again. */
    FAILED_SIGN_IN(10),
    UPLOAD(120),
    OTHER(3_000);

    private final int perMinute;

    AttemptLimit(int perMinute) {
        this.perMinute = perMinute;
    }

    int perMinute() {
        return perMinute;
    }
}
