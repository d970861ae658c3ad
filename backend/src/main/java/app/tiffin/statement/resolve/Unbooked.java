package app.tiffin.statement.resolve;

/** Why an entry may be no transaction. Words only propose this: see {@link BookedEntries}. */
public enum Unbooked {
    PENDING("Pending: the bank has not booked it yet."),
    /** Pending, and with no day of booking. It stays so even if an available balance has moved by it. */
    UNPOSTED(PENDING.reason),
    CANCELLED("Cancelled, declined or for information only: no money moved."),
    UNMOVED("It did not move the balance: an authorisation, or a note."),
    CASHLESS("It moved shares, and no cash."),
    BALANCE("A balance or a total, not a transaction.");

    private final String reason;

    Unbooked(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
