package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Uses the running balance to decide which lines are booked: a line that changes the balance is, whatever its status
 * says, and a line that does not is not. It applies only where the balance explains every line in this way.
 */
final class BalanceMoves {

    private static final String NO_MOVE = "It did not move the balance: an authorisation, or a note.";

    private BalanceMoves() {}

    static List<Booking> booked(List<Booking> bookings, Roles roles, LeftOutLines leftOut) {
        if (!roles.has(Role.BALANCE)) {
            return bookings;
        }
        Map<Integer, Boolean> moved = new HashMap<>();
        for (List<Booking> chain :
                bookings.stream().collect(Collectors.groupingBy(Booking::chain)).values()) {
            if (mayDifferFromStatus(chain)) {
                moved.putAll(moves(chain, roles));
            }
        }
        List<Booking> booked = new ArrayList<>(bookings.size());
        for (Booking booking : bookings) {
            String unbooked = booking.source().unbooked();
            if (moved.getOrDefault(booking.line().number(), unbooked == null)) {
                booked.add(booking);
            } else {
                leftOut.skip(booking.line(), unbooked == null ? NO_MOVE : unbooked);
            }
        }
        return booked;
    }

    private static boolean mayDifferFromStatus(List<Booking> chain) {
        BigDecimal previous = null;
        for (Booking booking : chain) {
            BigDecimal balance = booking.balance();
            if (booking.source().unbooked() != null
                    || (balance != null && previous != null && balance.compareTo(previous) == 0)) {
                return true;
            }
            previous = balance;
        }
        return false;
    }

    /** Whether each line moved the balance, by its number; empty if the balance does not tell. */
    private static Map<Integer, Boolean> moves(List<Booking> chain, Roles roles) {
        List<Booking> reversed = new ArrayList<>(chain);
        Collections.reverse(reversed);
        List<Map<Integer, Boolean>> readings = Stream.of(chain, reversed)
                .filter(order ->
                        !order.get(0).date().isAfter(order.get(order.size() - 1).date()))
                .map(order -> movesOldestFirst(order, roles))
                .filter(moves -> !moves.isEmpty())
                .distinct()
                .toList();
        return readings.size() == 1 ? readings.get(0) : Map.of();
    }

    private static Map<Integer, Boolean> movesOldestFirst(List<Booking> chain, Roles roles) {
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
                moves.put(booking.line().number(), moved);
            }
            previous = balance;
            since = BigDecimal.ZERO;
        }
        if (!isRunning(chain, moves)) {
            return Map.of();
        }
        judgeOldest(chain, moves, roles);
        return moves;
    }

    /** Whether the balance follows each line. Some banks repeat today's balance throughout, or each day's last. */
    private static boolean isRunning(List<Booking> chain, Map<Integer, Boolean> moves) {
        List<Booking> still = chain.stream()
                .filter(booking -> booking.source().unbooked() == null
                        && !moves.getOrDefault(booking.line().number(), true))
                .toList();
        Map<LocalDate, List<Booking>> days = chain.stream()
                .filter(booking -> booking.balance() != null)
                .collect(Collectors.groupingBy(Booking::date));
        boolean changesWithinADay = days.values().stream()
                .anyMatch(day -> day.stream()
                                .map(Booking::balance)
                                .map(Objects::requireNonNull)
                                .map(BigDecimal::stripTrailingZeros)
                                .distinct()
                                .count()
                        > 1);
        boolean aloneOnTheirDays = still.stream()
                .allMatch(
                        booking -> days.getOrDefault(booking.date(), List.of()).size() == 1);
        return Collections.frequency(moves.values(), true) >= Math.max(1, still.size())
                && (changesWithinADay || aloneOnTheirDays);
    }

    /** The oldest line has no balance before it, so it is treated like the other lines of its status and type. */
    private static void judgeOldest(List<Booking> chain, Map<Integer, Boolean> moves, Roles roles) {
        Function<Booking, String> kind =
                booking -> roles.joined(booking.line(), Role.STATUS) + roles.joined(booking.line(), Role.TYPE);
        String oldest = kind.apply(chain.get(0));
        List<Boolean> alike = chain.stream()
                .skip(1)
                .filter(booking -> kind.apply(booking).equals(oldest))
                .map(booking -> moves.get(booking.line().number()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!oldest.isEmpty() && alike.size() == 1) {
            moves.put(chain.get(0).line().number(), alike.get(0));
        }
    }
}
