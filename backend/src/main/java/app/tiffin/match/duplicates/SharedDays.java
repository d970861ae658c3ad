package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.match.Identities;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DateRelation.DayOf;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A day that is the last of one file and the first of another may be cut in two: each file then has its own part of it,
 * and two equal rows of that day are two purchases. So may any day, where files are cut by posting date. This finds the signs of such a cut.
 */
final class SharedDays {

    private record Meeting(StatementOutline other, DayOf dayOf, LocalDate day) {}

    private final StatementOutline file;
    private final List<BankRow> rows;
    private final List<KnownRow> knownRows;
    private final Span purchaseDays;
    private final Map<Meeting, Boolean> isCut = new HashMap<>();

    SharedDays(StatementOutline file, List<BankRow> rows, List<KnownRow> knownRows) {
        this.file = file;
        this.rows = rows;
        this.knownRows = knownRows;
        this.purchaseDays = rows.stream().anyMatch(Dated::hasTwoDates)
                ? Span.ofDays(rows.stream().map(BankRow::date))
                : file.period();
    }

    /** Whether the row's day may be split between two files, with the candidate in the other file's part. */
    boolean mayBeSplitAcrossFiles(BankRow row, Candidate candidate) {
        return !candidate.knownRows().isEmpty()
                && candidate.knownRows().stream().allMatch(known -> mayBeSplitAcrossFiles(row, known));
    }

    private boolean mayBeSplitAcrossFiles(BankRow row, KnownRow known) {
        StatementOutline other = known.statement();
        // The period of a statement without posting dates is one of purchases.
        DayOf dayOf = known.postedDate() == null ? DayOf.PURCHASE : DayOf.POSTING;
        LocalDate day = dayOf.in(row);
        if (!other.period().equals(periodBy(dayOf)) && sharesNoRowWith(other, row, known)) {
            return true;
        }
        if (!meetOn(day, other.period(), periodBy(dayOf)) && !meetOn(day, periodBy(dayOf), other.period())) {
            return false;
        }
        boolean sameSource = other.source().equals(file.source());
        if (sameSource && !Identities.isSameWording(row.description(), known.description())) {
            return true;
        }
        boolean otherId = sameSource
                && row.bankId() != null
                && known.bankId() != null
                && !row.bankId().equals(known.bankId());
        return !other.period().equals(periodBy(dayOf))
                && (otherId || isCut.computeIfAbsent(new Meeting(other, dayOf, day), this::showsCut));
    }

    /** Statements that are cut by posting date share days of purchase, but no row. */
    private boolean sharesNoRowWith(StatementOutline other, BankRow row, KnownRow known) {
        // The first release kept no posting dates, so its statements end on their last day of purchase.
        boolean postedAfterIt = known.postedDate() == null
                && row.hasTwoDates()
                && other.source().equals(file.source())
                && file.period().from().isAfter(other.period().to());
        return postedAfterIt || follows(file, other) || follows(other, file);
    }

    /** Every account can be empty, so a balance of zero shows nothing. */
    private static boolean follows(StatementOutline later, StatementOutline earlier) {
        return later.continues(earlier)
                && requireNonNull(later.openingBalance()).signum() != 0
                && later.period().to().isAfter(earlier.period().to());
    }

    private Span periodBy(DayOf dayOf) {
        return dayOf == DayOf.POSTING ? file.period() : purchaseDays;
    }

    private static boolean meetOn(LocalDate day, Span earlier, Span later) {
        return earlier.to().equals(day) && later.from().equals(day);
    }

    /** The later file opens with the earlier one's closing balance, or lacks some of the day's rows that it has. */
    private boolean showsCut(Meeting meeting) {
        StatementOutline other = meeting.other();
        Predicate<Dated> ofTheDay = row -> meeting.dayOf().in(row).equals(meeting.day());
        Map<BigDecimal, Long> inFile = count(rows.stream().filter(ofTheDay).map(BankRow::amount));
        Map<BigDecimal, Long> inOther = count(knownRows.stream()
                .filter(known -> ofTheDay.test(known) && known.statement().equals(other))
                .map(KnownRow::amount));
        return meetOn(meeting.day(), other.period(), periodBy(meeting.dayOf()))
                ? file.continues(other) || lacksSomeOf(inFile, inOther)
                : other.continues(file) || lacksSomeOf(inOther, inFile);
    }

    private static Map<BigDecimal, Long> count(Stream<BigDecimal> amounts) {
        return amounts.collect(groupingBy(BigDecimal::stripTrailingZeros, counting()));
    }

    private static boolean lacksSomeOf(Map<BigDecimal, Long> later, Map<BigDecimal, Long> earlier) {
        return earlier.entrySet().stream().anyMatch(each -> later.getOrDefault(each.getKey(), 0L) < each.getValue());
    }
}
