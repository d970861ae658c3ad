package app.tiffin.statement.section;

import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A row whose direction only its sign tells.
 *
 * @param amount as the file writes it
 * @param texts all that may hint at the direction
 */
public record SignedText(int line, BigDecimal amount, String description, List<String> texts) {

    static SignedText of(Row row) {
        return new SignedText(
                row.line(),
                row.amount(),
                row.description(),
                Stream.of(row.description(), row.name(), row.notes(), row.label())
                        .filter(Objects::nonNull)
                        .toList());
    }
}
