package app.tiffin.access;

/** Whose key a request carried. For a browser, the id is that of its pairing. */
public record Caller(String id, Role role) {}
