package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.resolve.BalanceFits.Fit;
import app.tiffin.statement.resolve.BalanceFits.OpenStep;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a file's sections of its entries: it settles their years, which are booked, their signs and their fees. */
public final class Resolver {

    private static final int FEWEST_UNSIGNED = 3;
    private static final String NO_BALANCE_BEFORE =
            "Only the running balance tells money in from money out in this file,"
                    + " and this oldest line has no balance before it. Export from an earlier day.";

    /** What a format knows about the meaning of its signs, given each part's entries. Empty if its own rule stands. */
    public interface SignEvidence {

        SignEvidence NONE = parts -> Optional.empty();

        Optional<Decision<Sign>> weigh(List<List<Booking>> parts);
    }

    private Resolver() {}

    /** Returns what the signs were taken to mean, or null if every row states its direction. */
    public static @Nullable Sign resolve(
            List<StatementPart> parts, Notation notation, SignEvidence evidence, StatementBuilder statement) {
        List<LocalDate> latest = RowYears.latestDays(parts, notation.order(), statement);
        List<@Nullable StatedPeriod> periods = new ArrayList<>();
        List<List<Booking>> booked = new ArrayList<>();
        List<Optional<Booking>> starts = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            StatementPart part = parts.get(at);
            StatedPeriod period = periodOf(part, notation);
            EntryReader reader =
                    new EntryReader(notation, latest.get(at), period == null ? latest.get(at) : period.to(), statement);
            periods.add(period);
            List<Booking> all = reader.read(part.entries());
            List<Booking> rows = BookedEntries.among(all, statement);
            starts.add(startOf(all, rows));
            booked.add(signedByBalances(rows, part, statement));
        }
        Sign answer = statement.answers().sign();
        Sign sign = evidence.weigh(booked)
                .map(decision -> statement.choose(Answers.SIGN, answer, () -> decision))
                .orElse(requireNonNullElse(answer, Sign.OUT_IS_NEGATIVE));
        boolean signMatters = booked.stream().flatMap(List::stream).anyMatch(Booking::goesBySign);
        boolean feesOnTop = feesAreOnTop(booked, sign, statement);
        Sections sections = new Sections();
        for (int at = 0; at < parts.size(); at++) {
            List<Booking> rows = settled(booked.get(at), sign, feesOnTop, notation.mark(), statement);
            String account = parts.get(at).account();
            starts.get(at)
                    .ifPresent(start -> statement.describe(
                            account, StatedAccount.starting(start.date(), start.amountWith(sign, false))));
            StatedFacts facts = parts.get(at).facts().of(rows, periods.get(at), sign);
            sections.add(account, rows, facts, periods.get(at));
        }
        sections.addTo(statement);
        return signMatters ? sign : null;
    }

    private static @Nullable StatedPeriod periodOf(StatementPart part, Notation notation) {
        if (part.periods().stream().allMatch(List::isEmpty)) {
            return null;
        }
        List<WrittenDate> posted = part.entries().stream()
                .filter(entry -> entry.unbooked() == null)
                .map(entry -> entry.postedDate().date() != null
                        ? entry.postedDate().date()
                        : entry.date().date())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return part.periods().stream()
                .map(periods -> PrintedPeriod.holding(posted, periods, notation.order()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The earliest opening balance that is listed among the entries. */
    private static Optional<Booking> startOf(List<Booking> all, List<Booking> rows) {
        return all.stream()
                .filter(each -> each.entry().unbooked() == Unbooked.BALANCE
                        && Keyword.OPENING.isIn(each.entry().description()))
                .min(Comparator.comparing(Booking::date))
                .filter(first -> !rows.contains(first));
    }

    /** Turns doubtful amounts, or amounts that all lack a sign, as the balances show. */
    private static List<Booking> signedByBalances(
            List<Booking> bookings, StatementPart part, StatementBuilder statement) {
        boolean unsigned = bookings.size() >= FEWEST_UNSIGNED
                && bookings.stream().allMatch(each -> each.goesBySign() && !each.isNegative());
        Predicate<Booking> open = each -> unsigned || each.direction() == Direction.DOUBTFUL;
        if (bookings.stream().noneMatch(open)) {
            return bookings;
        }
        List<Fit> fits = new ArrayList<>(BalanceFits.of(bookings.stream()
                .map(each -> new OpenStep(each.amount(), open.test(each), each.balance()))
                .toList()));
        Set<BigDecimal> stated = new TreeSet<>(part.balances());
        if (fits.stream().map(Fit::opening).anyMatch(stated::contains)) {
            fits.removeIf(fit -> !stated.contains(fit.opening()));
        }
        List<Booking> signed = new ArrayList<>();
        List<PrintedEntry> untold = new ArrayList<>();
        for (int at = 0; at < bookings.size() && !fits.isEmpty(); at++) {
            Set<BigDecimal> amounts = amountsAt(at, fits);
            if (amounts.size() == 1) {
                signed.add(bookings.get(at).withAmount(amounts.iterator().next()));
            } else if (unsigned) {
                untold.add(bookings.get(at).entry());
            } else {
                signed.add(bookings.get(at));
            }
        }
        // Unsigned amounts that all move the balance one way may still go either way.
        if (signed.stream().map(Booking::isNegative).distinct().count() < (unsigned ? 2 : 1)) {
            return bookings;
        }
        untold.forEach(entry -> statement.problem(entry.line(), NO_BALANCE_BEFORE, entry.text()));
        return signed;
    }

    private static Set<BigDecimal> amountsAt(int at, List<Fit> fits) {
        return fits.stream().map(fit -> fit.amounts().get(at)).collect(Collectors.toSet());
    }

    /** Some banks list a fee that the amount already includes. The running balance tells which. */
    private static boolean feesAreOnTop(List<List<Booking>> parts, Sign sign, StatementBuilder statement) {
        if (parts.stream()
                .flatMap(List::stream)
                .allMatch(booking -> booking.fee().signum() == 0)) {
            return false;
        }
        int lead = 0;
        for (List<Booking> part : parts) {
            lead += Booking.chain(part, booking -> booking.amountWith(sign, true))
                    .holding();
            lead -= Booking.chain(part, booking -> booking.amountWith(sign, false))
                    .holding();
        }
        if (lead == 0) {
            statement.warn(
                    "Fees were taken off the amounts. If the amounts include them already, set the fee column to ignore.");
        }
        return lead >= 0;
    }

    private static List<Booking> settled(
            List<Booking> bookings, Sign sign, boolean feesOnTop, DecimalMark mark, StatementBuilder statement) {
        List<Booking> settled = new ArrayList<>(bookings.size());
        for (Booking booking : bookings) {
            BigDecimal amount = booking.amountWith(sign, feesOnTop);
            if (amount.signum() == 0) {
                statement.skip(booking.entry(), Skipped.ZERO_AMOUNT);
            } else {
                settled.add(EntryParts.settle(booking, amount, sign, mark));
            }
        }
        return settled;
    }
}
