package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.match.Identities;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A day that is the last of one file and the first of another may be cut in two: each file then has its own part of it,
 * and two equal rows of that day are two purchases. This finds the signs of such a cut.
 */
final class SharedDays {

    private final StatementOutline file;
    private final List<BankRow> rows;
    private final List<KnownRow> knownRows;
    private final Map<StatementOutline, Boolean> isCutByStatement = new HashMap<>();

    SharedDays(StatementOutline file, List<BankRow> rows, List<KnownRow> knownRows) {
        this.file = file;
        this.rows = rows;
        this.knownRows = knownRows;
    }

    /** Whether the candidate may be from the other part of the row's day. */
    boolean mayPart(BankRow row, Candidate candidate) {
        LocalDate day = row.statementDay();
        boolean atAnEnd =
                day.equals(file.period().from()) || day.equals(file.period().to());
        return atAnEnd
                && !candidate.knownRows().isEmpty()
                && candidate.knownRows().stream().allMatch(known -> mayPart(row, known));
    }

    private boolean mayPart(BankRow row, KnownRow known) {
        LocalDate day = row.statementDay();
        StatementOutline other = known.statement();
        if (!meetOn(day, other, file) && !meetOn(day, file, other)) {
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
        return !other.period().equals(file.period())
                && (otherId || isCutByStatement.computeIfAbsent(other, unseen -> isCut(day, other)));
    }

    private static boolean meetOn(LocalDate day, StatementOutline earlier, StatementOutline later) {
        return earlier.period().to().equals(day) && later.period().from().equals(day);
    }

    /** The later file opens with the earlier one's closing balance, or lacks some of the day's rows that it has. */
    private boolean isCut(LocalDate day, StatementOutline other) {
        Map<BigDecimal, Long> inFile = count(
                rows.stream().filter(row -> row.statementDay().equals(day)).map(BankRow::amount));
        Map<BigDecimal, Long> inOther = count(knownRows.stream()
                .filter(known ->
                        known.statement().equals(other) && known.statementDay().equals(day))
                .map(KnownRow::amount));
        return meetOn(day, other, file)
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
