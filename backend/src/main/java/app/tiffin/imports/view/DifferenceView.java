package app.tiffin.imports.view;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.Difference;
import app.tiffin.imports.model.Fix;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the budget is not as the bank has it.
 *
 * @param amount the budget's for an extra transaction, what is unexplained for a statement, and else the bank's
 * @param payee for a statement, the name of its file
 * @param line of that file, where it is one that could not be read
 */
@Serdeable
@Schema(name = "Difference")
public record DifferenceView(
        String id,
        Difference.DifferenceKind kind,
        LocalDate date,
        String payee,
        String amount,
        @Nullable Long transactionId,
        List<Fix> fixes,
        Difference.@Nullable Side bank,
        Difference.@Nullable Side budget,
        @Nullable Integer line) {

    static DifferenceView of(Difference found, List<Fix> fixes) {
        Difference.Side shown = requireNonNullElse(found.bank(), found.budget());
        Integer line = found.kind() == Difference.DifferenceKind.UNPROVED ? found.line() : null;
        return new DifferenceView(
                found.id(),
                found.kind(),
                found.date(),
                shown.payee(),
                shown.amount(),
                found.transactionId(),
                fixes,
                found.bank(),
                found.budget(),
                line);
    }
}
