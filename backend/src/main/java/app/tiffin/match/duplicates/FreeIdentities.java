package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.toCollection;

import app.tiffin.match.Identities;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row that is sent beside an identical one, such as the second fare of a day, takes the next free occurrence number. */
final class FreeIdentities {

    private FreeIdentities() {}

    /** By line. */
    static Map<Integer, String> of(List<BankRow> rows, Map<Integer, Match> matches, List<Entry> entries) {
        List<BankRow> mayBeSent = rows.stream()
                .filter(row -> row.sentAs() == null && mayBeSent(row, matches.get(row.line())))
                .toList();
        if (mayBeSent.isEmpty()) {
            return Map.of();
        }
        Set<String> used = entries.stream()
                .filter(entry -> entry.whereabouts == Match.Whereabouts.IN_ACCOUNT
                        || entry.whereabouts == Match.Whereabouts.COMING)
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.shown), entry.rows.stream().filter(row -> row.sentAs() != null)))
                .map(BankRow::identity)
                .collect(toCollection(HashSet::new));
        List<BankRow> clashing =
                mayBeSent.stream().filter(row -> used.contains(row.identity())).toList();
        rows.forEach(row -> used.add(row.identity()));
        Identities occurrences = new Identities();
        Map<Integer, String> byLine = new HashMap<>();
        for (BankRow row : clashing) {
            String identity;
            do {
                identity = occurrences.next(row.date(), row.amount(), row.currency(), row.description());
            } while (!used.add(identity));
            byLine.put(row.line(), identity);
        }
        return byLine;
    }

    private static boolean mayBeSent(BankRow row, @Nullable Match match) {
        return match == null || (match.answered() && row.tie().kind() == Tie.TieKind.NEW);
    }
}
