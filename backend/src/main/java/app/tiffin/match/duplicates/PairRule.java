package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.match.AccountNumbers;
import app.tiffin.match.Identities;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says whether a row and an entry are one purchase: impossible, doubtful or certain. The table in
 * {@code docs/exactly-once.md} is this class in words.
 */
record PairRule(Holdings holdings, Names names, Habits habits, Seams seams) {

    private static final BigDecimal LARGEST_WITH_TIP = new BigDecimal("1.3");

    PairRule(Holdings holdings, Names names, List<BankRow> rows, List<Entry> entries) {
        this(
                holdings,
                names,
                new Habits(rows, entries, names),
                new Seams(Stream.concat(rows.stream(), holdings.knownRows().stream())));
    }

    /** Empty where it is impossible, or where nothing speaks for it. */
    Optional<Pair> judge(BankRow row, Entry entry) {
        BankRow other = entry.versionFor(row);
        boolean sameFile = holdings.sameFile().contains(other.statement().importId());
        if (isOwnTransaction(row, entry, other, sameFile)) {
            // Without a record, one that is in another account may have been sent there from a file of its own.
            return pair(row, entry, Match.Basis.IDENTITY, sameFile || !entry.isDeleted());
        }
        if (sameFile) {
            return pair(row, entry, Match.Basis.CHANGED_AMOUNT, false);
        }
        if (isImpossible(row, entry)) {
            return Optional.empty();
        }
        boolean sameAmount = entry.versions().anyMatch(row::hasAmountOf);
        if (isTooFar(row, entry)) {
            return sameAmount && endsARun(row, entry) ? pair(row, entry, Match.Basis.SERIES, false) : Optional.empty();
        }
        return sameAmount ? withSameAmount(row, entry, other) : withOtherAmount(row, entry, other);
    }

    boolean isImpossible(BankRow row, Entry entry) {
        return entry.rows.stream().anyMatch(other -> areTwoPurchases(row, other));
    }

    private static boolean isOwnTransaction(BankRow row, Entry entry, BankRow other, boolean sameFile) {
        return other.identity().equals(row.identity())
                ? entry.rows.isEmpty() || sameFile
                : sameFile && other.date().equals(row.date()) && row.hasAmountOf(other);
    }

    private boolean areTwoPurchases(BankRow row, BankRow other) {
        String number = row.statement().number();
        String otherNumber = other.statement().number();
        if (number != null
                && otherNumber != null
                && !AccountNumbers.areSame(number, otherNumber)
                && !seams.areOneHistory(row.statement(), other.statement())) {
            return true;
        }
        if (seams.balancesContinue(row.statement(), other.statement())) {
            return true;
        }
        long later = areDatedAlike(row, other) ? dating(row, other).daysLater(row, other) : 0;
        boolean wasPending = later > 0 ? seams.lacks(row.statement(), other) : seams.lacks(other.statement(), row);
        return later != 0 && !wasPending;
    }

    /** Nothing is bought after it is posted. */
    private boolean isTooFar(BankRow row, Entry entry) {
        return row.daysFrom(entry.versionFor(row)) > Dating.LONGEST_DELAY
                || entry.rows.stream()
                        .anyMatch(other -> !areDatedAlike(row, other)
                                && (isBoughtAfterPosting(row, other) || isBoughtAfterPosting(other, row)));
    }

    /**
     * Whether the row is left over at one end of a run of equal purchases, and the entry at the other. Where two sources
     * date them differently, each of the run may have been paired with its neighbour.
     */
    private boolean endsARun(BankRow row, Entry spare) {
        BankRow origin = spare.origin();
        return !habits.dating(origin).agrees()
                && names.areAlike(row, spare)
                && habits.equalRows(row)
                        .anyMatch(other ->
                                !other.source().equals(origin.source()) && other.daysFrom(origin) <= Dating.USUAL_DELAY)
                && habits.equalEntries(row)
                        .anyMatch(next -> next.versions()
                                        .anyMatch(version -> version.source().equals(origin.source())
                                                && version.daysFrom(row) <= Dating.USUAL_DELAY)
                                && !isTooFar(row, next));
    }

    private Optional<Pair> withSameAmount(BankRow row, Entry entry, BankRow other) {
        long days = row.daysFrom(other);
        if (!names.areAlike(row, entry)) {
            return days <= Dating.USUAL_DELAY ? pair(row, entry, Match.Basis.AMOUNT, false) : Optional.empty();
        }

        Dating dating = dating(row, other);
        boolean sameDay = dating.daysLater(row, other) == 0;
        boolean metBefore =
                row.source().equals(other.source()) && row.identity().equals(other.identity());

        Match.Basis onItsDay = metBefore ? Match.Basis.IDENTITY : Match.Basis.SAME_DAY;
        boolean certain = days <= Dating.USUAL_DELAY
                && currencyOf(row).equals(currencyOf(other))
                && !seams.mayBeCutBetween(row, other)
                && mustBeInBoth(row, other, sameDay);
        return pair(row, entry, sameDay && dating.usuallyLater() == 0 ? onItsDay : Match.Basis.NEAR_DAY, certain);
    }

    /** Whether the file must show the entry, or the entry's file the row. Equal purchases stand in for each other. */
    private boolean mustBeInBoth(BankRow row, BankRow other, boolean sameDay) {
        Dating dating = dating(row, other);
        if (areDatedAlike(row, other) || (sameDay && dating.agrees())) {
            return sameDay;
        }
        Span period = row.statement().period();
        boolean typedOnce = sameDay && !other.isFromAFile() && !habits.repeatsInAccount(row.amount());
        boolean unmistakable = typedOnce || !(habits.repeats(row.amount()) || Habits.isRound(row.amount()));
        boolean bothMustShowIt = period.covers(dating.whereShown(other, row))
                || (other.isFromAFile() && other.statement().period().covers(dating.whereOtherShows(row, other)));
        return (unmistakable && period.covers(dating.dayOf(other)))
                || (bothMustShowIt && dating.allows(dating.daysLater(row, other)));
    }

    private Optional<Pair> withOtherAmount(BankRow row, Entry entry, BankRow other) {
        boolean sameDay = dating(row, other).daysLater(row, other) == 0;
        if ((mayHaveTip(row, other) || mayHaveTip(other, row)) && names.areAlike(row, entry)) {
            boolean fixedPrices = habits.repeats(row.amount()) && habits.repeats(other.amount());
            return sameDay || !fixedPrices ? pair(row, entry, Match.Basis.TIP, false) : Optional.empty();
        }
        boolean noLongerShown = sameDay && row.statement().period().covers(other.statementDay());
        boolean inItsPlace = noLongerShown
                && (entry.isOursUnrecorded()
                        || Identities.isSameWording(row.description(), other.description())
                        || (row.amount().signum() == other.amount().signum() && names.areAlike(row, entry)));
        return inItsPlace ? pair(row, entry, Match.Basis.CHANGED_AMOUNT, false) : Optional.empty();
    }

    private static boolean mayHaveTip(BankRow paid, BankRow bill) {
        return paid.amount().signum() == bill.amount().signum()
                && paid.amount().abs().compareTo(bill.amount().abs()) > 0
                && paid.amount().abs().compareTo(bill.amount().abs().multiply(LARGEST_WITH_TIP)) <= 0
                && paid.daysFrom(bill) <= Dating.USUAL_DELAY;
    }

    private Dating dating(BankRow row, BankRow other) {
        return areDatedAlike(row, other) ? Dating.exact(habits.areBothPosted(row, other)) : habits.dating(other);
    }

    private boolean areDatedAlike(BankRow row, BankRow other) {
        return row.source().equals(other.source()) || habits.areBothPosted(row, other);
    }

    private static boolean isBoughtAfterPosting(BankRow row, BankRow other) {
        return other.postedDate() != null && row.date().isAfter(other.postedDate());
    }

    private String currencyOf(BankRow row) {
        return requireNonNullElse(row.currency(), holdings.currency());
    }

    private Optional<Pair> pair(BankRow row, Entry entry, Match.Basis basis, boolean certain) {
        BankRow other = entry.versionFor(row);
        Dating dating = dating(row, other);
        return Optional.of(new Pair(
                List.of(row), List.of(entry), basis, certain, dating.daysLater(row, other) - dating.usuallyLater()));
    }
}
