package app.tiffin.budget;

/** The budget that a token opens. One person may have several. */
public record Budget(long id, String name, String currency) {}
