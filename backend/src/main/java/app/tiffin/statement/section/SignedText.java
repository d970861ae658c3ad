package app.tiffin.statement.section;

import java.math.BigDecimal;
import java.util.List;

/**
 * A row whose direction only its sign tells.
 *
 * @param amount as the file writes it
 * @param texts all that may hint at the direction
 */
public record SignedText(int line, BigDecimal amount, String description, List<String> texts) {}
