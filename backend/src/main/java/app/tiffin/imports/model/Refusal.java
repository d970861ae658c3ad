package app.tiffin.imports.model;

/** A request that cannot be carried out. The message says why, and what to do. */
public class Refusal extends RuntimeException {

    public enum RefusalKind {
        NOT_FOUND,
        /** The request is valid, but not in the current state. */
        CONFLICT,
        INVALID,
        TOO_LARGE,
        NOT_STORED
    }

    private final RefusalKind kind;

    public Refusal(RefusalKind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static Refusal notFound(String message) {
        return new Refusal(RefusalKind.NOT_FOUND, message);
    }

    public static Refusal noSuchImport() {
        return notFound("There is no such import. It may have been deleted; GET /imports lists those that are kept.");
    }

    public static Refusal conflict(String message) {
        return new Refusal(RefusalKind.CONFLICT, message);
    }

    public static Refusal invalid(String message) {
        return new Refusal(RefusalKind.INVALID, message);
    }

    public RefusalKind kind() {
        return kind;
    }
}
