package app.tiffin.match.transfer;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.function.Function;

/** Tells a habit from a coincidence, among pairs that have no other reason. */
final class TransferHabits {

    private static final int TIMES = 3;

    private TransferHabits() {}

    /** Keeps the pairs that have a reason of their own, and those whose two wordings are paired repeatedly. */
    static <L extends Leg> List<TransferPair<L>> confirm(List<TransferPair<L>> pairs, Function<L, LegClues> clues) {
        return pairs.stream()
                .collect(groupingBy(pair -> List.of(clues.apply(pair.out()).wording, clues.apply(pair.in()).wording)))
                .values()
                .stream()
                .flatMap(alike -> isHabit(alike, clues)
                        ? alike.stream()
                        : alike.stream().filter(pair -> pair.reason() != PairReason.HABIT))
                .toList();
    }

    /**
     * The amounts must vary. Rent paid to one person and rent received from another also pair up each month, but with a
     * fixed amount.
     */
    private static <L extends Leg> boolean isHabit(List<TransferPair<L>> alike, Function<L, LegClues> clues) {
        TransferPair<L> first = alike.get(0);
        boolean namesNobody = !clues.apply(first.out()).namesSomeone && !clues.apply(first.in()).namesSomeone;
        return alike.stream().anyMatch(pair -> pair.reason() == PairReason.FILED)
                || (distinct(alike, Leg::date) >= TIMES
                        && (namesNobody || distinct(alike, leg -> leg.amount().stripTrailingZeros()) >= TIMES));
    }

    private static <L extends Leg> long distinct(List<TransferPair<L>> pairs, Function<Leg, ?> property) {
        return pairs.stream().map(TransferPair::out).map(property).distinct().count();
    }
}
