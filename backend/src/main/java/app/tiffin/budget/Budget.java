package app.tiffin.budget;

/** The budget that a token opens. One person may have several. The owner is that person's name, or empty. */
public record Budget(long id, String name, String currency, String owner) {}
