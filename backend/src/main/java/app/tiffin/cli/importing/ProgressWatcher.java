package app.tiffin.cli.importing;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.Progress;
import app.tiffin.imports.view.QuotaView;
import app.tiffin.imports.view.WaitingFor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Follows an import while the service works on it. */
record ProgressWatcher(ServiceClient service, Terminal terminal, Clock clock) {

    private static final Duration LOOK_EVERY = Duration.ofMillis(100);

    /** Retries this far apart come after five failures in a row. */
    private static final Duration LASTING_OUTAGE = Duration.ofSeconds(5);

    ImportView untilAtRest(ImportView start) {
        ImportView view = start;
        WaitingFor told = null;
        while (view.status() == ImportStatus.READING || view.status().isInQueue()) {
            terminal.showProgress(ProgressLine.of(view));
            if (view.status() == ImportStatus.READING && view.message() != null) {
                giveUpInALastingOutage();
            }
            told = tellOfNewWait(view, told);
            Pause.of(LOOK_EVERY);
            view = service.show(view.id());
        }
        terminal.showProgress("");
        return view;
    }

    /**
     * Gives up only before the commit: nothing is lost then, and a script should not hang. Committed rows wait out any
     * outage.
     */
    private void giveUpInALastingOutage() {
        QuotaView quota = service.quota();
        Instant retryAt = quota.retryAt();
        if (quota.waitingFor() == WaitingFor.LUNCH_MONEY
                && retryAt != null
                && retryAt.isAfter(clock.instant().plus(LASTING_OUTAGE))) {
            throw new CannotProceed("Lunch Money is not answering, so nothing was sent. Try again later.");
        }
    }

    /** A log has no progress bar, so the reason for a wait is printed each time it changes. */
    private @Nullable WaitingFor tellOfNewWait(ImportView view, @Nullable WaitingFor told) {
        Progress progress = view.progress();
        WaitingFor cause = progress == null ? null : progress.waitingFor();
        String message = view.message();
        if (terminal.isInteractive() || cause == null || cause == told || message == null) {
            return told;
        }
        terminal.say("  " + message);
        return cause;
    }
}
