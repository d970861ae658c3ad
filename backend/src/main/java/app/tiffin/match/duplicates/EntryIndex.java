package app.tiffin.match.duplicates;

import app.tiffin.match.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the entries that have some key and lie near a row, in a time that does not grow with their number. */
final class EntryIndex<K> {

    /** Of more entries than this on one day, each row is offered only some, and the next row others. */
    private static final int MOST_OFFERED = 8;

    private final Map<K, NavigableMap<LocalDate, Crowd>> byKey = new HashMap<>();
    private final Names names;

    EntryIndex(List<Entry> entries, Function<BankRow, K> keyOf, Names names) {
        this.names = names;
        for (Entry entry : entries) {
            entry.versions()
                    .forEach(version -> byKey.computeIfAbsent(keyOf.apply(version), first -> new TreeMap<>())
                            .computeIfAbsent(version.statementDay(), first -> new Crowd())
                            .add(entry));
        }
    }

    Stream<Entry> near(BankRow row, K key, int days) {
        return crowdsNear(row, key, days).flatMap(crowd -> crowd.offerTo(row));
    }

    /** As {@link #near}, but a crowded day offers only the entries of the row's merchant. */
    Stream<Entry> likeliestNear(BankRow row, K key, int days) {
        return crowdsNear(row, key, days)
                .map(crowd -> crowd.likeliestFor(row))
                .flatMap(Optional::stream)
                .flatMap(Crowd::inTurn);
    }

    /** So many days with such entries before the row's, and as many after it, however far away. */
    Stream<Entry> nearest(BankRow row, K key) {
        NavigableMap<LocalDate, Crowd> byDay = daysOf(key);
        return Stream.of(byDay.headMap(row.date(), false).descendingMap(), byDay.tailMap(row.date(), true))
                .flatMap(side -> side.values().stream().limit(MOST_OFFERED))
                .flatMap(crowd -> crowd.offerTo(row));
    }

    private Stream<Crowd> crowdsNear(BankRow row, K key, int days) {
        Span around = Span.ofDays(Stream.of(row.date(), row.statementDay())).widenedBy(days);
        return daysOf(key).subMap(around.from(), true, around.to(), true).values().stream();
    }

    private NavigableMap<LocalDate, Crowd> daysOf(K key) {
        return byKey.getOrDefault(key, Collections.emptyNavigableMap());
    }

    private final class Crowd {
        private final List<Entry> entries = new ArrayList<>(1);
        private @Nullable Map<String, Crowd> byName;
        private int offers;

        void add(Entry entry) {
            if (entries.isEmpty() || !entries.get(entries.size() - 1).equals(entry)) {
                entries.add(entry);
            }
        }

        Stream<Entry> offerTo(BankRow row) {
            return likeliestFor(row).orElse(this).inTurn();
        }

        Optional<Crowd> likeliestFor(BankRow row) {
            return entries.size() <= MOST_OFFERED
                    ? Optional.of(this)
                    : Optional.ofNullable(byName().get(names.keyOf(row)));
        }

        Stream<Entry> inTurn() {
            if (entries.size() <= MOST_OFFERED) {
                return entries.stream();
            }
            int first = offers++;
            return IntStream.range(first, first + MOST_OFFERED).mapToObj(at -> entries.get(at % entries.size()));
        }

        private Map<String, Crowd> byName() {
            if (byName == null) {
                byName = new HashMap<>();
                for (Entry entry : entries) {
                    byName.computeIfAbsent(names.keyOf(entry.origin()), first -> new Crowd())
                            .add(entry);
                }
            }
            return byName;
        }
    }
}
