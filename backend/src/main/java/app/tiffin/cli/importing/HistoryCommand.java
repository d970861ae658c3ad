package app.tiffin.cli.importing;

import static java.util.stream.Collectors.joining;

import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.ImportView;
import app.tiffin.settings.Variables;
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
                "%s  %s  %-11s %,7d sent  %s%s",
                view.id().substring(0, ID_SHOWN),
                LocalDate.ofInstant(view.createdAt(), ZoneId.systemDefault()),
                view.status().word().replace('_', ' '),
                view.counts().sent(),
                view.fileName(),
                accounts.isEmpty() ? "" : " to " + accounts);
    }
}
