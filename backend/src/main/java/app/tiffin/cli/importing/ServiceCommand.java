package app.tiffin.cli.importing;

import app.tiffin.cli.local.LocalService;
import app.tiffin.settings.Variables;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that asks the service something, and answers in words or as JSON. */
abstract class ServiceCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Option(names = "--json", description = "Print one line of JSON, as the REST API gives it.")
    boolean json;

    private final Variables variables;

    ServiceCommand(Variables variables) {
        this.variables = variables;
    }

    /** Returns the exit status. */
    abstract int run(ServiceClient service, Terminal terminal);

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(command.commandLine());
        try (LocalService local = LocalService.open(variables);
                ServiceClient client = new ServiceClient(local.url(), local.key())) {
            return run(client, terminal);
        } catch (CannotProceed refused) {
            terminal.complain(String.valueOf(refused.getMessage()));
            return 1;
        }
    }

    /** Prints ASCII only, so that no character in it can control a terminal. */
    void printJson(String reply) {
        PrintWriter out = command.commandLine().getOut();
        reply.chars()
                .forEach(letter ->
                        out.print(letter < 0x7f ? String.valueOf((char) letter) : "\\u%04x".formatted(letter)));
        out.println();
        out.flush();
    }
}
