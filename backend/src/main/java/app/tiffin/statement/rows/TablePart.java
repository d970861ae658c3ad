package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.title.AccountTitle;
import app.tiffin.statement.title.PrintedPeriod;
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
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One account's lines of a table, and what the titles and summary lines state about it: its number, period and balances. */
final class TablePart {

    /** Only so many lines are read at each end: there may be a balance for every day. */
    private static final int LINES_AT_EACH_END = 30;

    private final Table table;
    private final Roles roles;
    private final Notation notation;
    private final List<PrintedEntry> entries = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();
    private final List<Line> titles = new ArrayList<>();
    private final List<Line> summaries = new ArrayList<>();
    private @Nullable AccountTitle title;

    private TablePart(Table table, Roles roles, Notation notation) {
        this.table = table;
        this.roles = roles;
        this.notation = notation;
    }

    /** There is an entry for each dated line. */
    static List<StatementPart> allOf(
            Table table,
            Roles roles,
            SortedLines lines,
            List<PrintedEntry> entries,
            Notation notation,
            StatementBuilder statement) {
        TableAccounts accounts = new TableAccounts(roles, lines, statement);
        Map<String, TablePart> byName = new LinkedHashMap<>();
        for (int at = 0; at < entries.size(); at++) {
            Line line = lines.dated().get(at).line();
            TablePart part =
                    byName.computeIfAbsent(accounts.nameOf(line), name -> new TablePart(table, roles, notation));
            part.title = accounts.titleOf(line);
            part.entries.add(entries.get(at));
            if (entries.get(at).unbooked() == null) {
                part.rows.add(line);
            }
        }
        // Every line is about a file's only account.
        Function<String, Optional<TablePart>> named = name ->
                byName.size() == 1 ? byName.values().stream().findFirst() : Optional.ofNullable(byName.get(name));
        for (Line line : lines.titles()) {
            named.apply(accounts.titleOf(line) == null ? "" : accounts.nameOf(line))
                    .ifPresent(part -> part.titles.add(line));
        }
        lines.summaries()
                .forEach(line -> named.apply(accounts.nameOf(line)).ifPresent(part -> part.summaries.add(line)));
        List<PrintedPeriod> all = PrintedPeriod.in(atEnds(lines.titles()));
        Integer year = table.preamble().isEmpty() ? null : PrintedPeriod.year(table.preamble());
        List<StatementPart> parts = new ArrayList<>();
        byName.forEach((name, part) -> parts.add(new StatementPart(
                name.isEmpty() ? null : name,
                part.entries,
                List.of(PrintedPeriod.in(atEnds(part.titles)), all),
                year,
                part.balances().stream().map(StatedBalance::amount).toList(),
                part::facts)));
        return parts;
    }

    private StatedFacts facts(List<Booking> booked, @Nullable StatedPeriod period, Sign sign) {
        if (titles.isEmpty() && summaries.isEmpty()) {
            return new StatedFacts(number(), null, null, null, null, null);
        }
        Set<Integer> taken = booked.stream().map(row -> row.entry().line()).collect(Collectors.toSet());
        summaries.removeIf(line -> taken.contains(line.number()));
        LocalDate last = Booking.lastDay(booked);
        StatedFacts ends = StatedBalance.ends(balances(), Booking.sum(booked), period == null ? last : period.to());
        boolean mayBeDebt = sign == Sign.OUT_IS_POSITIVE || table.hasHeading(HeaderTerm.CARD);
        boolean sure = !mayBeDebt || (ends.opening() != null && ends.closing() != null);
        StatedFacts facts =
                new StatedFacts(number(), null, null, null, sure ? ends.opening() : null, sure ? ends.closing() : null);
        // The days of the opening and the closing balance are the period, if the rows lie in it.
        boolean holdsRows = ends.from() != null
                && ends.to() != null
                && !ends.from().isAfter(Booking.firstDay(booked))
                && !ends.to().isBefore(last);
        return holdsRows ? facts.covering(ends.from(), ends.to()) : facts;
    }

    private List<StatedBalance> balances() {
        List<StatedBalance> balances =
                new ArrayList<>(StatedBalance.in(atEnds(titles), notation.order(), notation.mark()));
        Stream.concat(atEnds(titles).stream(), atEnds(summaries).stream())
                .forEach(line -> balances.addAll(underTheirHeadings(line)));
        atEnds(summaries).forEach(line -> balances.addAll(balancesIn(line, notation.order(), notation.mark())));
        return balances;
    }

    /** Some tables have a column for each end's balance, which only a line of its own fills. */
    private List<StatedBalance> underTheirHeadings(Line line) {
        List<StatedBalance> balances = new ArrayList<>();
        for (Column column : table.columns()) {
            String heading = column.heading().text();
            Numeral numeral = line.cell(column.index()).numeral();
            BigDecimal amount = numeral == null ? null : numeral.value(notation.mark());
            if (amount != null
                    && column.numerals().size() <= 1
                    && table.header() != null
                    && line.number() > table.header().number()
                    && Cue.within(heading).contains(Cue.BALANCE)) {
                balances.add(StatedBalance.labelled(heading, amount, null));
            }
        }
        balances.removeIf(balance -> balance.end() == null);
        return balances;
    }

    private @Nullable String number() {
        String titled = title != null ? title.number() : StatedNumber.in(atEnds(titles));
        if (title != null || titled != null || rows.isEmpty()) {
            return titled;
        }
        return table.columns().stream()
                .filter(this::mayHoldOwnNumber)
                .sorted(Comparator.comparing(column -> column.heading().has(HeaderTerm.CARD)))
                .map(Column::index)
                .filter(column -> rows.stream()
                        .allMatch(line -> line.text(column).equals(rows.get(0).text(column))))
                .flatMap(column ->
                        Stream.ofNullable(StatedNumber.within(rows.get(0).text(column))))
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
    private List<StatedBalance> balancesIn(Line line, DateOrder order, DecimalMark mark) {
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
                        text,
                        owed ? amount.abs().negate() : amount,
                        date == null || !date.hasYear() ? null : date.in(order)));
            }
        }
        return StatedBalance.in(List.of(line), order, mark);
    }

    private static List<Line> atEnds(List<Line> lines) {
        List<Line> ends = new ArrayList<>(lines);
        if (ends.size() > 2 * LINES_AT_EACH_END) {
            ends.subList(LINES_AT_EACH_END, ends.size() - LINES_AT_EACH_END).clear();
        }
        return ends;
    }
}
