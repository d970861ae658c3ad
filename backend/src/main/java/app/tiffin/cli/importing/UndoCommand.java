package app.tiffin.cli.importing;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.settings.Variables;
import app.tiffin.text.Counted;
import java.time.Clock;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "undo",
        description = "Takes back what one import did.",
        footer = "%nThe exit status is 1 if something could not be taken back.")
public final class UndoCommand extends ServiceCommand {

    private static final int SHORTEST_ID = 4;

    @Parameters(paramLabel = "ID", description = "The import's id, or its start, as history shows it.")
    String id = "";

    public UndoCommand() {
        this(new Variables(System.getenv()));
    }

    UndoCommand(Variables variables) {
        super(variables);
    }

    @Override
    int run(ServiceClient service, Terminal terminal) {
        Terminal progress = json ? Terminal.silent() : terminal;
        ImportView view = new ProgressWatcher(service, progress, Clock.systemUTC())
                .untilAtRest(service.control(wholeId(service), "undo"));
        if (json) {
            printJson(service.json("/imports/" + view.id()));
        } else {
            terminal.say(view.fileName() + ": " + Counted.rows(view.counts().undone()) + " taken back."
                    + (view.message() == null ? "" : " " + view.message()));
        }
        return view.status() == ImportStatus.UNDONE && view.message() == null ? 0 : 1;
    }

    private String wholeId(ServiceClient service) {
        if (id.matches("[0-9a-f-]{36}")) {
            return id;
        }
        List<String> found = service.newestImports(HistoryCommand.MOST_LISTED).stream()
                .map(ImportView::id)
                .filter(whole -> id.length() >= SHORTEST_ID && whole.startsWith(id))
                .toList();
        if (found.size() != 1) {
            throw new CannotProceed((found.isEmpty() ? "No import has" : "Several imports have")
                    + " this id. \"tiffin history\" lists them.");
        }
        return found.get(0);
    }
}
