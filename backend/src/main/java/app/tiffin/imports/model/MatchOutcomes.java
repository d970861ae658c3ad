package app.tiffin.imports.model;

import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.Match;
import java.util.Optional;

/** The status that a match gives a row, and the reason in words. */
final class MatchOutcomes {

    private MatchOutcomes() {}

    static RowOutcome of(Match match, ImportRow row) {
        RowOutcome unmatched = row.outcome().unmatched();
        if (match.decision() != null) {
            String did = match.decision() == Match.EarlierDecision.LEFT_OUT
                    ? "left %s out of an earlier import."
                    : "deleted %s in Lunch Money after an earlier import, or moved it to another account.";
            return match.certain()
                    ? unmatched.as(RowStatus.EXCLUDED, "You " + did.formatted("it"))
                    : unmatched.as(
                            RowStatus.POSSIBLE_DUPLICATE, "You " + did.formatted("a row like it") + " Is it the same?");
        }
        Optional<ExternalId> sentAs = ExternalId.of(match.transactions().get(0))
                .filter(id -> id.identity().equals(row.source().identity()));
        if (!match.certain()) {
            return unmatched.as(RowStatus.POSSIBLE_DUPLICATE, doubt(match.basis()));
        }
        return sentAs.map(RowOutcome::importedBefore)
                .orElseGet(() -> unmatched.as(
                        RowStatus.DUPLICATE,
                        match.basis() == Match.Basis.EARLIER_READING
                                ? "Imported before, by a version of Tiffin that read this line differently."
                                : "The account has it already."));
    }

    private static String doubt(Match.Basis basis) {
        return switch (basis) {
                    case IDENTITY, EARLIER_READING, SAME_DAY -> "The account has one like it on this day.";
                    case NEAR_DAY, SERIES -> "The account has this payee and amount on a day near by.";
                    case PARTS -> "The account has this purchase, split into parts on one side and whole on the other.";
                    case CHANGED_AMOUNT ->
                        "The account has this payee with another amount, which this file does not show.";
                    case AMOUNT -> "The account has this amount at about this date.";
                }
                + " Is it the same?";
    }
}
