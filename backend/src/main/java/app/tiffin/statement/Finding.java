package app.tiffin.statement;

import org.jspecify.annotations.Nullable;

/**
 * One piece of evidence about a part of the layout.
 *
 * @param question the part's id in {@link Answers}
 * @param option the answer that it speaks for; null for a doubt, which raises the lead that any answer needs
 * @param sentence what was found, in the user's words
 */
public record Finding(
        String question, String name, @Nullable String option, double weight, String sentence) {}
