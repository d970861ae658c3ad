package app.tiffin.cli.importing;

import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.Progress;
import app.tiffin.imports.view.WaitingFor;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An import's progress in one line. It fits 80 columns, since a line that wraps cannot be drawn over. */
final class ProgressLine {

    private static final int BAR = 16;

    private ProgressLine() {}

    static String of(ImportView view) {
        Progress progress = view.progress();
        return progress == null ? Objects.requireNonNullElse(view.message(), "Reading...") : of(progress);
    }

    static String of(Progress progress) {
        int filled = progress.total() == 0 ? BAR : progress.done() * BAR / progress.total();
        String bar = "#".repeat(filled) + "-".repeat(BAR - filled);
        return String.format(Locale.ROOT, "[%s] %,d/%,d", bar, progress.done(), progress.total())
                + timeLeft(progress.secondsLeft())
                + reason(progress.waitingFor());
    }

    private static String timeLeft(@Nullable Long seconds) {
        if (seconds == null) {
            return "";
        }
        if (seconds >= 3600) {
            return ", " + seconds / 3600 + " h " + seconds % 3600 / 60 + " min left";
        }
        return ", " + (seconds >= 60 ? seconds / 60 + " min " : "") + seconds % 60 + " s left";
    }

    private static String reason(@Nullable WaitingFor cause) {
        if (cause == null) {
            return "";
        }
        return switch (cause) {
            case QUOTA -> ", waiting for quota";
            case LUNCH_MONEY -> ", Lunch Money is down";
            case SETTLING -> ", awaiting a lost reply";
            case EARLIER_IMPORT -> ", behind another import";
        };
    }
}
