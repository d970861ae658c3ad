package app.tiffin.access;

/** Whose key a request carried. For a browser, the id is that of its pairing. */
public record Caller(String id, KeyRole role) {

    /** Whether this caller may see that pairing and revoke it. */
    public boolean manages(String pairingId) {
        return role.managesPairings() || id.equals(pairingId);
    }
}
