package app.tiffin.imports.stepped;

import app.tiffin.hosted.ManualClock;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.LunchMoneyException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;

/** All that outlasts Tiffin's process: the budget, the time, and requests that are still on their way. */
final class World implements AutoCloseable {

    static final Duration SETTLE = Duration.ofSeconds(35);

    private record Late(Instant at, Runnable landing) {}

    final ManualClock clock = new ManualClock();
    SteppedBudget budget;
    Supplier<Fault> faults = () -> Fault.NONE;
    boolean tokenRevoked;
    boolean readsFail;
    int inserts;

    private final Path data;
    private final List<SteppedBudget> opened = new ArrayList<>();
    private final List<Late> late = new ArrayList<>();

    World(Path data) {
        this.data = data;
        openBudget();
    }

    /** Tiffin's token is from now on that of a new budget. */
    SteppedBudget openBudget() {
        budget = new SteppedBudget(clock, data);
        opened.add(budget);
        return budget;
    }

    /** The next requests meet these faults, one each. Later ones meet none. */
    void inject(Fault... next) {
        Deque<Fault> planned = new ArrayDeque<>(List.of(next));
        faults = () -> planned.isEmpty() ? Fault.NONE : planned.remove();
    }

    void advance(Duration time) {
        clock.advance(time);
        List<Late> due = late.stream()
                .filter(each -> !each.at().isAfter(clock.instant()))
                .toList();
        late.removeAll(due);
        due.forEach(each -> each.landing().run());
    }

    InsertOutcome insert(Supplier<InsertOutcome> request) {
        if (tokenRevoked) {
            return new InsertOutcome.Unauthorised();
        }
        inserts++;
        Fault fault = faults.get();
        if (fault == Fault.NONE) {
            return request.get();
        }
        if (fault == Fault.LANDS_LATE || fault == Fault.KILLED_AND_LANDS_LATE) {
            late.add(new Late(clock.instant().plus(SETTLE).minusSeconds(1), request::get));
        }
        strike(fault, request);
        return fault == Fault.NOT_TAKEN ? new InsertOutcome.NotTaken() : new InsertOutcome.Unknown(null);
    }

    <T> T call(Supplier<T> request) {
        if (tokenRevoked) {
            throw new LunchMoneyException.TokenRefused("The token was refused.");
        }
        Fault fault = readsFail ? Fault.NOT_TAKEN : faults.get();
        if (fault == Fault.NONE) {
            return request.get();
        }
        strike(fault, request);
        throw new LunchMoneyException.Unavailable("No answer.");
    }

    @Override
    public void close() {
        opened.forEach(SteppedBudget::close);
    }

    private static void strike(Fault fault, Supplier<?> request) {
        if (fault == Fault.ANSWER_LOST || fault == Fault.KILLED_AFTER) {
            request.get();
        }
        if (EnumSet.of(Fault.KILLED_BEFORE, Fault.KILLED_AFTER, Fault.KILLED_AND_LANDS_LATE)
                .contains(fault)) {
            throw new Killed();
        }
    }
}
