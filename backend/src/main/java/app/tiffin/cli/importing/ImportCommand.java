package app.tiffin.cli.importing;

import app.tiffin.cli.local.LocalService;
import app.tiffin.settings.Variables;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Imports statements, through the running service if there is one.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nThe exit status is 1 if any row was left out or a question is unanswered. Duplicates do not count,"
                + " nor do rows left out by --from or in an earlier import.")
public final class ImportCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Statements, or ZIP archives of them. They are imported together.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ImportOptions options = new ImportOptions();

    private final Variables variables;
    private final Function<CommandLine, Terminal> terminals;

    public ImportCommand() {
        this(new Variables(System.getenv()), Terminal::of);
    }

    ImportCommand(Variables variables, Function<CommandLine, Terminal> terminals) {
        this.variables = variables;
        this.terminals = terminals;
    }

    @Override
    public Integer call() {
        ImportRequest importRequest = options.toRequest(command.commandLine());
        Terminal terminal = terminals.apply(command.commandLine());
        try (LocalService local = LocalService.open(variables);
                ServiceClient client = new ServiceClient(local.url(), local.key())) {
            BundleImport bundle = new BundleImport(client, terminal, Clock.systemUTC(), importRequest);
            files.forEach(file -> bundle.add(file.toString(), () -> StatementFile.read(file), Map.of()));
            BundleImport.BundleResult result = bundle.run();
            return result.anyStopped() || result.heldRows() + result.rowsLeftOut() > 0 ? 1 : 0;
        }
    }
}
