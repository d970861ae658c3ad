package app.tiffin.lunchmoney;

import app.tiffin.budget.Budget;
import app.tiffin.quota.Lane;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks whose token this is, on a thread of its own, so that nobody need wait as long as the gate might. */
record TokenCheck(FutureTask<Budget> answer, Instant startedAt) {

    static TokenCheck start(Client client, Instant now) {
        FutureTask<Budget> answer = new FutureTask<>(() -> client.cache().fetchBudget(client.api(), Lane.FOREGROUND));
        Thread thread = new Thread(answer, "token-check");
        thread.setDaemon(true);
        thread.start();
        return new TokenCheck(answer, now);
    }

    Budget await(Duration timeout) {
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof LunchMoneyException known ? known : new IllegalStateException(failure);
        } catch (TimeoutException slow) {
            throw new LunchMoneyException.Unavailable(
                    "Lunch Money is slow to answer, or its quota is spent for now. Try again in a minute.");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new LunchMoneyException.Unavailable(ApiCaller.STOPPING);
        }
    }
}
