package app.tiffin.category.learning;

/**
 * A transaction that the user has put in a category.
 *
 * @param age in days
 */
public record Precedent(long categoryId, int age, TransactionTraits traits) {}
