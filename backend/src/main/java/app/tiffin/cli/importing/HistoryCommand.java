package app.tiffin.cli.importing;

import static java.util.stream.Collectors.joining;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.ImportView;
import app.tiffin.settings.Variables;
import app.tiffin.text.Counted;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Command;

@Command(name = "history", description = "Lists the imports, the newest first.")
public final class HistoryCommand extends ServiceCommand {

    static final int MOST_LISTED = 1_000;
    private static final int ID_SHOWN = 8;

    public HistoryCommand() {
        this(new Variables(System.getenv()));
    }

    HistoryCommand(Variables variables) {
        super(variables);
    }

    @Override
    int run(ServiceClient service, Terminal terminal) {
        if (json) {
            printJson(service.json("/imports?limit=" + MOST_LISTED));
            return 0;
        }
        List<ImportView> imports = service.newestImports(MOST_LISTED);
        if (imports.isEmpty()) {
            terminal.say("There are no imports yet.");
        }
        imports.stream().map(HistoryCommand::line).forEach(terminal::say);
        return 0;
    }

    private static String line(ImportView view) {
        String accounts = view.accounts().stream()
                .map(Route::accountName)
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining(", "));
        return String.format(
                Locale.ROOT,
                "%s  %s  %-11s %,7d sent  %s%s%s",
                view.id().substring(0, ID_SHOWN),
                LocalDate.ofInstant(view.createdAt(), ZoneId.systemDefault()),
                view.status().word().replace('_', ' '),
                view.counts().sent(),
                view.fileName(),
                accounts.isEmpty() ? "" : " to " + accounts,
                waitingRows(view));
    }

    /** Rows that are held, or that are new again since the undo of another import, are not sent until the user says so. */
    private static String waitingRows(ImportView view) {
        int waiting = view.counts().fresh() + view.counts().possibleDuplicate();
        return view.status() == ImportStatus.DONE && waiting > 0
                ? ", with " + Counted.rows(waiting) + " waiting on the page"
                : "";
    }
}
