package app.tiffin.category;

/**
 * A category for a row.
 *
 * @param confidence how often such a guess is right, from 0 to 1
 * @param reason why, in words for the user
 */
public record Guess(long id, String name, double confidence, String reason) {}
