package app.tiffin.imports.model;

import app.tiffin.budget.Transaction;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Match;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;

/**
 * How a row came to be matched with the budget's transaction.
 *
 * @param otherParts the further transactions of a purchase that the budget has in parts
 * @param displaced the rows of earlier imports that lose the transaction to this one
 */
@Serdeable
public record MatchDetails(Match.Basis basis, List<Long> otherParts, List<KnownRow.KnownRowId> displaced) {

    /** Declares JSON serialisation for types of the {@code match} package, which may not depend on the framework. */
    @SerdeImport(KnownRow.KnownRowId.class)
    @SerdeImport(Match.Basis.class)
    interface StoredMatchTypes {}

    static MatchDetails of(Match match) {
        return new MatchDetails(
                match.basis(),
                match.transactions().stream().skip(1).map(Transaction::id).toList(),
                match.displaced());
    }
}
