package app.tiffin.imports.audit;

import app.tiffin.accounts.Coverage;
import app.tiffin.accounts.Difference;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one account stands.
 *
 * @param accepted the differences that the user has said are meant
 * @param undecided rows that are held or unreadable, and wait on their import's page
 * @param underWay whether an import or an undo of it has yet to end
 * @param checkedAt when the budget was listed for the statement that was audited longest ago
 * @param unaudited whether some statement has not been audited at all
 */
public record AccountStanding(
        Coverage coverage,
        List<Difference> differences,
        List<Difference> accepted,
        List<Difference> undecided,
        boolean underWay,
        @Nullable Instant checkedAt,
        boolean unaudited) {

    /** Null while that cannot be known. */
    public @Nullable Boolean agrees() {
        if (!differences.isEmpty() || !undecided.isEmpty() || !coverage.gaps().isEmpty()) {
            return false;
        }
        return (underWay || unaudited) ? null : Boolean.TRUE;
    }
}
