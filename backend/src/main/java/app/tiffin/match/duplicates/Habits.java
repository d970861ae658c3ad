package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a file and an account show as a whole: which amounts repeat, and how each source dates a purchase. */
final class Habits {

    private static final BigDecimal ROUND_STEP = new BigDecimal("0.05");

    private final Names names;
    private final Map<BigDecimal, List<BankRow>> rowsByAmount;
    private final Map<BigDecimal, List<Entry>> entriesByAmount;
    private final Map<String, Dating> datingBySource = new HashMap<>();
    private final Map<BigDecimal, Boolean> inFile = new HashMap<>();
    private final Map<BigDecimal, Boolean> inAccount = new HashMap<>();

    Habits(List<BankRow> rows, List<Entry> entries, Names names) {
        this.names = names;
        this.rowsByAmount = rows.stream().collect(groupingBy(BankRow::amount));
        this.entriesByAmount =
                entries.stream().collect(groupingBy(entry -> entry.origin().amount()));
        Map<String, List<Dating.Sighting>> sightings = new HashMap<>();
        String source = rows.get(0).source();
        entriesByAmount.values().stream()
                .filter(equal ->
                        equal.size() == 1 && !isRound(equal.get(0).origin().amount()))
                .flatMap(only -> sightingsOf(only.get(0), source))
                .forEach(sighting -> sightings
                        .computeIfAbsent(sighting.other().source(), first -> new ArrayList<>())
                        .add(sighting));
        sightings.forEach((other, some) -> datingBySource.put(other, Dating.shownBy(some)));
    }

    Dating dating(BankRow other) {
        return datingBySource.computeIfAbsent(other.source(), unseen -> Dating.shownBy(List.of()));
    }

    /** Whether both give the day of posting. Some banks write the day of the purchase under that name. */
    boolean areBothPosted(BankRow row, BankRow other) {
        return row.postedDate() != null
                && other.postedDate() != null
                && !dating(other).postsOtherwise();
    }

    /** Whether the file, or the account, has this amount on more than one day. */
    boolean repeats(BigDecimal amount) {
        return repeatsInAccount(amount) || inFile.computeIfAbsent(amount, first -> areOnSeveralDays(rowsOf(amount)));
    }

    boolean repeatsInAccount(BigDecimal amount) {
        return inAccount.computeIfAbsent(
                amount, first -> areOnSeveralDays(entriesOf(amount).map(Entry::origin)));
    }

    /** People spend such sums again and again. */
    static boolean isRound(BigDecimal amount) {
        return amount.remainder(ROUND_STEP).signum() == 0;
    }

    /** Of this file and of the others. */
    Stream<BankRow> equalRows(BankRow row) {
        return Stream.concat(rowsOf(row.amount()), equalEntries(row).flatMap(entry -> entry.rows.stream()));
    }

    Stream<Entry> equalEntries(BankRow row) {
        return entriesOf(row.amount());
    }

    /** An odd amount that each side has once is unmistakable. */
    private Stream<Dating.Sighting> sightingsOf(Entry entry, String source) {
        List<BankRow> equal = rowsByAmount.getOrDefault(entry.origin().amount(), List.of());
        return entry.rows.stream()
                .filter(known -> known.source().equals(source))
                .findFirst()
                .or(() -> equal.stream()
                        .filter(row -> equal.size() == 1 && names.areAlike(row, entry))
                        .findFirst())
                .stream()
                .flatMap(own -> (entry.isForeign() ? entry.versions() : entry.rows.stream())
                        .filter(other -> !other.source().equals(source) && own.daysFrom(other) <= Dating.LONGEST_DELAY)
                        .map(other -> new Dating.Sighting(own, other)));
    }

    private Stream<BankRow> rowsOf(BigDecimal amount) {
        return rowsByAmount.getOrDefault(amount, List.of()).stream();
    }

    private Stream<Entry> entriesOf(BigDecimal amount) {
        return entriesByAmount.getOrDefault(amount, List.of()).stream();
    }

    private static boolean areOnSeveralDays(Stream<BankRow> rows) {
        return rows.map(BankRow::date).distinct().limit(2).count() > 1;
    }
}
