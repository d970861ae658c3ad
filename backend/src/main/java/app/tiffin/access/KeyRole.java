package app.tiffin.access;

/** What a key may do beyond importing, which every key may. */
public enum KeyRole {
    /** The owner's key, or a command run by the data folder's owner. */
    OWNER,
    /** A browser that was paired by a code from the owner's terminal. */
    OWNERS_BROWSER,
    /** A browser that another browser invited. It sees and revokes only itself. */
    BROWSER;

    public boolean managesPairings() {
        return this != BROWSER;
    }

    /**
     * The role given to a browser that this role invites. An invited browser cannot invite others, so revoking the
     * owner's browsers stops all invitations.
     */
    public KeyRole invites() {
        return this == OWNER ? OWNERS_BROWSER : BROWSER;
    }
}
