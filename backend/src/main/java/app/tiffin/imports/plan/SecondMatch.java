package app.tiffin.imports.plan;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.UserDecision;
import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Matches;
import java.util.Collections;
import java.util.Set;

/**
 * What matching one account's rows again at a commit found, and what that means for each row.
 *
 * @param contested the lines of duplicates whose transaction another import has matched too
 * @param sentByTiffin the transactions that the ledger shows Tiffin to have made
 * @param seen the transactions that the user has been shown as matches
 */
record SecondMatch(
        AccountStatement statement, Matches matches, Set<Integer> contested, Set<Long> sentByTiffin, Set<Long> seen) {

    ImportRow applyTo(ImportRow row) {
        Match match = matches.byLine().get(row.line());
        if (contested.contains(row.line())) {
            return match != null
                    ? row.matchedWith(match)
                    : row.as(
                            RowStatus.POSSIBLE_DUPLICATE,
                            "A row of another file may be this transaction too. Is it the same?");
        }
        if (row.status() != RowStatus.NEW && row.status() != RowStatus.POSSIBLE_DUPLICATE) {
            return row;
        }
        if (match != null && (!wasIncluded(row) || overrulesTheUser(match, row))) {
            return row.matchedWith(match);
        }
        // A preview that was made while another import was sending could not yet tell whose that one's rows were.
        boolean cleared = row.status() == RowStatus.POSSIBLE_DUPLICATE
                && !Collections.disjoint(sentByTiffin, row.details().matchedIds());
        ImportRow open = cleared ? row.withoutMatch() : row;
        String free = matches.freeIdentityByLine().get(row.line());
        return free != null && open.status() == RowStatus.NEW && !open.outcome().matchSeen()
                ? open.withIdentity(free)
                : open;
    }

    private static boolean wasIncluded(ImportRow row) {
        return row.status() == RowStatus.NEW
                && (row.details().decision() == UserDecision.INCLUDED
                        || row.details().lookalike() != null
                        || row.outcome().matchSeen());
    }

    /** A row that the user included is held back only by a certain match that the user cannot have seen. */
    private boolean overrulesTheUser(Match match, ImportRow row) {
        boolean unseen = match.transactions().stream().anyMatch(each -> !seen.contains(each.id()));
        if (!match.certain() || !unseen || match.basis() == Match.Basis.SERIES) {
            return false;
        }
        return ExternalId.of(match.transactions().get(0))
                .filter(id -> id.identity().equals(row.source().identity()))
                .map(id -> !row.outcome().overrules(id.generation()))
                .orElse(true);
    }
}
