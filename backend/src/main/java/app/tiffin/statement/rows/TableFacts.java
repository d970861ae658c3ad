package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.title.AccountTitle;
import app.tiffin.statement.title.StatedBalance;
import app.tiffin.statement.title.StatedNumber;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a table's titles and summary lines state about each account: its number, period and balances. */
final class TableFacts {

    /** Only so many lines are read at each end: there may be a balance for every day. */
    private static final int LINES_AT_EACH_END = 30;

    /** A purchase may be made this long before the period in which it is posted. */
    private static final int DAYS_BEFORE_POSTING = 7;

    private final Table table;
    private final Roles roles;
    private final TableAccounts accounts;
    private final DateOrder order;
    private final DecimalMark mark;
    private final Map<String, List<Line>> titles = new HashMap<>();
    private final Map<String, List<Line>> summaries = new HashMap<>();
    private final List<Line> allTitles;
    private final List<Line> allSummaries;

    TableFacts(Table table, Roles roles, SortedLines lines, TableAccounts accounts, DateOrder order, DecimalMark mark) {
        this.table = table;
        this.roles = roles;
        this.accounts = accounts;
        this.order = order;
        this.mark = mark;
        allTitles = atEnds(lines.titles());
        allSummaries = lines.summaries();
        for (Line line : lines.titles()) {
            titles.computeIfAbsent(
                            accounts.titleOf(line) == null ? "" : accounts.nameOf(line), any -> new ArrayList<>())
                    .add(line);
        }
        for (Line line : lines.summaries()) {
            summaries
                    .computeIfAbsent(accounts.nameOf(line), any -> new ArrayList<>())
                    .add(line);
        }
    }

    /**
     * The facts of one account.
     *
     * @param bookings the account's, with their final amounts
     * @param alone whether it is the file's only account, so that every title is about it
     * @param mayBeDebt whether a positive balance may be money owed
     */
    StatedFacts of(List<Booking> bookings, boolean alone, boolean mayBeDebt) {
        String account = bookings.get(0).account();
        List<Line> ownTitles = alone ? allTitles : atEnds(titles.getOrDefault(account, List.of()));
        List<Line> ownSummaries = atEnds(alone ? allSummaries : summaries.getOrDefault(account, List.of()));
        String number = numberOf(bookings, ownTitles);
        if (allTitles.isEmpty() && ownSummaries.isEmpty()) {
            return new StatedFacts(number, null, null, null, null, null);
        }
        LocalDate first = bookings.stream()
                .map(this::postingDay)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate last = bookings.stream()
                .map(this::postingDay)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Optional<StatedPeriod> period = Stream.of(ownTitles, allTitles)
                .flatMap(lines -> StatedPeriod.in(lines, List.of(order, DateOrder.DMY, DateOrder.MDY)).stream())
                .filter(stated -> stated.holds(last)
                        && !first.plusDays(DAYS_BEFORE_POSTING).isBefore(stated.from()))
                .findFirst();
        List<StatedBalance> balances = new ArrayList<>(StatedBalance.in(ownTitles, order, mark));
        ownSummaries.forEach(line -> balances.addAll(balancesIn(line)));
        StatedFacts ends = StatedBalance.ends(
                balances, Booking.sum(bookings), period.map(StatedPeriod::to).orElse(last));
        boolean unsure = mayBeDebt && (ends.opening() == null || ends.closing() == null);
        StatedPeriod covered = period.or(() -> between(ends, first, last)).orElse(null);
        return new StatedFacts(
                number,
                null,
                covered == null ? null : covered.from(),
                covered == null ? null : covered.to(),
                unsure ? null : ends.opening(),
                unsure ? null : ends.closing());
    }

    /** The days of the opening and the closing balance are the period, if the rows lie in it. */
    private static Optional<StatedPeriod> between(StatedFacts ends, LocalDate first, LocalDate last) {
        LocalDate from = ends.from();
        LocalDate to = ends.to();
        return from == null || to == null
                ? Optional.empty()
                : Optional.of(new StatedPeriod(from, to)).filter(period -> period.holds(first) && period.holds(last));
    }

    /** Every balance that the titles and summary lines state. */
    List<BigDecimal> balances() {
        return Stream.concat(
                        StatedBalance.in(allTitles, order, mark).stream(),
                        atEnds(allSummaries).stream().flatMap(line -> balancesIn(line).stream()))
                .map(StatedBalance::amount)
                .toList();
    }

    /** Null where the file has no such date for the line. */
    @Nullable
    LocalDate postedDate(Line line) {
        WrittenDate posted = roles.cell(line, Role.POSTED_DATE).date();
        return posted == null ? null : posted.in(order);
    }

    private LocalDate postingDay(Booking booking) {
        return Objects.requireNonNullElse(postedDate(booking.line()), booking.date());
    }

    private @Nullable String numberOf(List<Booking> bookings, List<Line> ownTitles) {
        Line first = bookings.get(0).line();
        AccountTitle title = accounts.titleOf(first);
        if (title != null) {
            return title.number();
        }
        String titled = ownTitles.isEmpty() ? null : StatedNumber.in(ownTitles);
        return titled != null
                ? titled
                : table.columns().stream()
                        .filter(this::mayHoldOwnNumber)
                        .filter(column -> bookings.stream()
                                .allMatch(booking ->
                                        booking.line().text(column.index()).equals(first.text(column.index()))))
                        .sorted(Comparator.comparing(column -> column.heading().has(HeaderTerm.CARD)))
                        .map(column -> StatedNumber.within(first.text(column.index())))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** After the date, and beside another party's name, a number may be that party's. */
    private boolean mayHoldOwnNumber(Column column) {
        Heading heading = column.heading();
        if (roles.of(column.index()) == Role.ACCOUNT) {
            return true;
        }
        boolean leads = column.index() < roles.column(Role.DATE);
        if (table.header() == null) {
            return leads && column.cells().size() > 1;
        }
        return heading.has(HeaderTerm.ACCOUNT, HeaderTerm.ACCOUNT_NUMBER, HeaderTerm.CARD)
                && !heading.has(
                        HeaderTerm.COUNTERPARTY,
                        HeaderTerm.PAYEE,
                        HeaderTerm.PAYER,
                        HeaderTerm.BALANCE,
                        HeaderTerm.AMOUNT)
                && (leads
                        || !table.hasHeading(
                                HeaderTerm.COUNTERPARTY, HeaderTerm.PAYEE, HeaderTerm.PAYER, HeaderTerm.NAME));
    }

    /** A summary line gives its figure under the balances or under the amounts, or else after its label. */
    private List<StatedBalance> balancesIn(Line line) {
        String text = String.join(" ", line.filled());
        if (!Cue.within(text).contains(Cue.BALANCE) || Keyword.TURNOVER.isIn(text)) {
            return List.of();
        }
        WrittenDate date = roles.cell(line, Role.DATE).date();
        for (Role role : List.of(Role.BALANCE, Role.AMOUNT, Role.CREDIT, Role.DEBIT)) {
            Numeral numeral = roles.cell(line, role).numeral();
            BigDecimal amount = numeral == null ? null : numeral.value(mark);
            if (amount != null && (amount.signum() != 0 || role != Role.CREDIT)) {
                boolean owed = role == Role.DEBIT
                        || (role == Role.AMOUNT
                                && Flags.among(List.of()).direction(roles.text(line, Role.DIRECTION)) < 0);
                return List.of(StatedBalance.labelled(
                        text, owed ? amount.abs().negate() : amount, date == null ? null : date.in(order)));
            }
        }
        return StatedBalance.in(List.of(line), order, mark);
    }

    private static List<Line> atEnds(List<Line> lines) {
        return lines.size() <= 2 * LINES_AT_EACH_END
                ? lines
                : Stream.concat(
                                lines.stream().limit(LINES_AT_EACH_END),
                                lines.stream().skip(lines.size() - LINES_AT_EACH_END))
                        .toList();
    }
}
