package app.tiffin.category;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One transaction of a budget's history.
 *
 * @param description the bank's original text, or the payee where there is none
 * @param categoryId null where it has none that the user vouches for; it may still teach a payee's name
 * @param amount negative for money out
 */
public record Example(
        String description, String payee, @Nullable Long categoryId, LocalDate date, BigDecimal amount) {}
