package app.tiffin.statement.resolve;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells by the running balance which entries moved money. It applies only where the balance explains every entry: it
 * either moves by the amount, or stays.
 */
final class BalanceMoves {

    private BalanceMoves() {}

    /** Whether each entry moved the balance, by its line, as far as the balance tells. */
    static Map<Integer, Boolean> of(List<Booking> bookings) {
        Map<Integer, Boolean> moved = new HashMap<>();
        for (List<Booking> chain : bookings.stream()
                .filter(booking -> booking.balance() != null || booking.entry().unbooked() == null)
                .collect(Collectors.groupingBy(
                        booking -> String.valueOf(booking.entry().currency())))
                .values()) {
            if (mayDifferFromWords(chain)) {
                moved.putAll(moves(chain));
            }
        }
        return moved;
    }

    private static boolean mayDifferFromWords(List<Booking> chain) {
        BigDecimal previous = null;
        for (Booking booking : chain) {
            BigDecimal balance = booking.balance();
            if (booking.entry().unbooked() != null
                    || (balance != null && previous != null && balance.compareTo(previous) == 0)) {
                return true;
            }
            previous = balance;
        }
        return false;
    }

    private static Map<Integer, Boolean> moves(List<Booking> chain) {
        List<Map<Integer, Boolean>> readings = Stream.of(chain, BalanceFits.reversed(chain))
                .filter(order ->
                        !order.get(0).date().isAfter(order.get(order.size() - 1).date()))
                .map(BalanceMoves::movesOldestFirst)
                .filter(moves -> !moves.isEmpty())
                .distinct()
                .toList();
        return readings.size() == 1 ? readings.get(0) : Map.of();
    }

    private static Map<Integer, Boolean> movesOldestFirst(List<Booking> chain) {
        Map<Integer, Boolean> moves = new HashMap<>();
        BigDecimal previous = null;
        BigDecimal since = BigDecimal.ZERO;
        for (Booking booking : chain) {
            BigDecimal balance = booking.balance();
            if (balance == null) {
                since = since.add(booking.amount());
                continue;
            }
            if (previous != null) {
                BigDecimal size = balance.subtract(previous).abs();
                BigDecimal amount = since.add(booking.amount());
                boolean moved = Stream.of(amount, amount.subtract(booking.fee()), amount.add(booking.fee()))
                        .anyMatch(each -> each.abs().compareTo(size) == 0);
                if (!moved && size.compareTo(since.abs()) != 0) {
                    return Map.of();
                }
                moves.put(booking.entry().line(), moved);
            }
            previous = balance;
            since = BigDecimal.ZERO;
        }
        if (!isRunning(chain, moves)) {
            return Map.of();
        }
        judgeOldest(chain, moves);
        return moves;
    }

    /** Whether the balance follows each entry. Some banks repeat today's balance throughout, or each day's last. */
    private static boolean isRunning(List<Booking> chain, Map<Integer, Boolean> moves) {
        List<Booking> still = chain.stream()
                .filter(booking -> booking.entry().unbooked() == null
                        && !moves.getOrDefault(booking.entry().line(), true))
                .toList();
        Map<LocalDate, List<BigDecimal>> days = chain.stream()
                .filter(booking -> booking.balance() != null && booking.entry().unbooked() != Unbooked.BALANCE)
                .collect(Collectors.groupingBy(
                        Booking::date, Collectors.mapping(Booking::balance, Collectors.toList())));
        boolean changesWithinADay = days.values().stream().anyMatch(day -> new TreeSet<>(day).size() > 1);
        boolean aloneOnTheirDays = still.stream()
                .allMatch(
                        booking -> days.getOrDefault(booking.date(), List.of()).size() == 1);
        return Collections.frequency(moves.values(), true) >= Math.max(1, still.size())
                && (changesWithinADay || aloneOnTheirDays);
    }

    /** The oldest entry has no balance before it, so it is treated like the others of its status and type. */
    private static void judgeOldest(List<Booking> chain, Map<Integer, Boolean> moves) {
        PrintedEntry oldest = chain.get(0).entry();
        String kind = oldest.texts().kind();
        List<Boolean> alike = chain.stream()
                .skip(1)
                .map(Booking::entry)
                .filter(entry -> entry.texts().kind().equals(kind))
                .map(entry -> moves.get(entry.line()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!kind.isEmpty() && oldest.unbooked() != Unbooked.BALANCE && alike.size() == 1) {
            moves.put(oldest.line(), alike.get(0));
        }
    }
}
