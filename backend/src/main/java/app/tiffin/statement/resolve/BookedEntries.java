package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Letters;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a part's entries are transactions. The user's word comes first, and then the running balance. Words
 * that speak of a sum count only if the other entries, or the entry's place, confirm them.
 */
final class BookedEntries {

    private static final int FEWEST_OTHERS = 2;
    private static final int MOST_PARTS = 50;

    private final List<Booking> all;
    private final List<Booking> plain;
    private final Map<Integer, Boolean> moved;
    private final LocalDate firstDay;
    private final LocalDate lastDay;
    private final Map<String, Integer> balanceLabels = new HashMap<>();

    /** The place of the last part of the latest split. */
    private int splitEnd = -1;

    /** Entries after this day lack the balance that the bank gives each booked one. */
    private final LocalDate bookedUntil;

    private BookedEntries(List<Booking> all) {
        this.all = all;
        plain = new ArrayList<>(all.size());
        int balances = 0;
        for (Booking booking : all) {
            balances += booking.balance() == null ? 0 : 1;
            if (booking.entry().unbooked() == null) {
                plain.add(booking);
            } else if (booking.entry().unbooked() == Unbooked.BALANCE) {
                balanceLabels.merge(label(booking), 1, Integer::sum);
            }
        }
        moved = balances > 0 ? BalanceMoves.of(all) : Map.of();
        firstDay = balanceLabels.isEmpty() ? LocalDate.MAX : Booking.firstDay(plain);
        lastDay = balanceLabels.isEmpty() ? LocalDate.MIN : Booking.lastDay(plain);
        bookedUntil = balances > 0 && balances < all.size() ? bookedUntil() : LocalDate.MAX;
    }

    static List<Booking> among(List<Booking> all, StatementBuilder statement) {
        BookedEntries entries = new BookedEntries(all);
        List<Booking> booked = new ArrayList<>(all.size());
        for (int at = 0; at < all.size(); at++) {
            PrintedEntry entry = all.get(at).entry();
            String reason = entries.whyUnbooked(at);
            if (reason == null || statement.answers().asRows().contains(entry.line())) {
                booked.add(all.get(at));
            } else {
                statement.skip(entry, reason);
            }
        }
        return booked;
    }

    private @Nullable String whyUnbooked(int at) {
        Booking booking = all.get(at);
        Unbooked proposed = booking.entry().unbooked();
        Boolean moves = moved.isEmpty() ? null : moved.get(booking.entry().line());
        if (moves != null && proposed != Unbooked.UNPOSTED) {
            return moves ? null : requireNonNullElse(proposed, Unbooked.UNMOVED).reason();
        }
        if (proposed != null) {
            return proposed != Unbooked.BALANCE || isBalance(at) ? proposed.reason() : null;
        }
        if (booking.date().isAfter(bookedUntil)) {
            return "Pending: it has no balance yet.";
        }
        int lastPart = at > splitEnd ? lastPart(at) : at;
        if (lastPart > at) {
            splitEnd = lastPart;
            return "The total of a split, whose parts follow.";
        }
        return isCarriedOver(at) || isTotal(at) ? Unbooked.BALANCE.reason() : null;
    }

    /** A balance stands at an end of the statement, or recurs, or the entries lead to it from another. */
    private boolean isBalance(int at) {
        Booking booking = all.get(at);
        return !booking.postingDay().isAfter(firstDay)
                || !booking.postingDay().isBefore(lastDay)
                || balanceLabels.getOrDefault(label(booking), 0) > FEWEST_OTHERS
                || leadsToBalance(at, -1)
                || leadsToBalance(at, 1);
    }

    /** Whether it stands at this end, or the entries on this side lead to the next balance. Either may be written unsigned. */
    private boolean leadsToBalance(int from, int step) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int at = from + step; at >= 0 && at < all.size(); at += step) {
            Booking other = all.get(at);
            if (other.entry().unbooked() == Unbooked.BALANCE) {
                return other.amount().subtract(all.get(from).amount()).abs().compareTo(sum.abs()) == 0;
            }
            sum = sum.add(other.amount());
        }
        return from + step < 0 || from + step == all.size();
    }

    /** A card's bill may begin with what was owed on the last one, dated and written like a purchase. */
    private boolean isCarriedOver(int at) {
        Booking booking = all.get(at);
        if (at > 0 || all.size() <= FEWEST_OTHERS || booking.balance() != null || isNewestFirst()) {
            return false;
        }
        String text = booking.entry().description();
        Set<Cue> cues = Cue.within(text);
        return Keyword.OPENING.isIn(text)
                && (cues.contains(Cue.BALANCE) || Keyword.OWED.isIn(text))
                && !Keyword.PAYMENT.isIn(text)
                && !cues.contains(Cue.SPENDING);
    }

    private boolean isNewestFirst() {
        LocalDate second = all.get(1).date();
        return !second.isAfter(all.get(0).date())
                && second.isAfter(all.get(all.size() - 1).date());
    }

    /** "Total" is also a filling station, so it must be the last entry and add up. */
    private boolean isTotal(int at) {
        Booking last = all.get(at);
        return at == all.size() - 1
                && at >= FEWEST_OTHERS
                && Cue.of(last.entry().description()).contains(Cue.TOTAL)
                && Booking.sum(plain)
                                .subtract(last.amount())
                                .abs()
                                .compareTo(last.amount().abs())
                        == 0;
    }

    /** An app may list a split twice: as its total, and as parts that add up to it. With no such parts, its own place. */
    private int lastPart(int at) {
        Booking total = all.get(at);
        BigDecimal rest = total.amount();
        int last = at;
        while (rest.signum() != 0
                && last + 1 < Math.min(all.size(), at + MOST_PARTS)
                && isAlike(total, all.get(last + 1))) {
            rest = rest.subtract(all.get(++last).amount());
        }
        boolean split = rest.signum() == 0
                && last - at > 1
                && Cue.within(total.entry().text().replace(total.entry().description(), ""))
                        .contains(Cue.SPLIT);
        return split ? last : at;
    }

    private static boolean isAlike(Booking one, Booking other) {
        return one.date().equals(other.date())
                && one.amount().abs().compareTo(other.amount().abs()) > 0
                && one.entry().description().equals(other.entry().description());
    }

    private LocalDate bookedUntil() {
        List<LocalDate> with = new ArrayList<>();
        List<LocalDate> without = new ArrayList<>();
        for (Booking booking : plain) {
            boolean booked = booking.balance() != null
                    || Cue.within(booking.entry().texts().kind()).contains(Cue.BOOKED);
            (booked ? with : without).add(booking.date());
        }
        boolean newer = !without.isEmpty() && with.size() >= Math.max(FEWEST_OTHERS, without.size());
        return newer && Collections.min(without).isAfter(Collections.max(with)) ? Collections.max(with) : LocalDate.MAX;
    }

    private static String label(Booking booking) {
        return Letters.key(booking.entry().description());
    }
}
