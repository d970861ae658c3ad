package app.tiffin.cli.host;

import app.tiffin.access.PairingCode;
import app.tiffin.cli.local.ServiceLink;
import app.tiffin.cli.terminal.Consoles;
import app.tiffin.settings.InstalledApp;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "open",
        description = "Starts the service in the background unless it runs, and shows its page, signed in.")
public final class OpenCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(names = "--no-browser", description = "Only start the service.")
    boolean noBrowser;

    private final Variables variables;

    public OpenCommand() {
        this(new Variables(System.getenv()));
    }

    OpenCommand(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = DataFolder.of(variables).create();
        RunFile service;
        try {
            service = new BackgroundService(variables, folder).ensureRunning();
        } catch (UnavailableException failure) {
            if (!noBrowser
                    && InstalledApp.launcher().isPresent()
                    && Consoles.attached().isEmpty()) {
                // Whoever opened the app by its icon has no terminal to read the reason in.
                Path reason =
                        Files.writeString(folder.spool().resolve("why-tiffin-did-not-open.txt"), failure.getMessage());
                Desktop.show(reason.toString(), variables);
            }
            throw failure;
        }
        PrintWriter out = command.commandLine().getOut();
        out.println("Tiffin is running at " + service.url());
        if (!noBrowser) {
            try (ServiceLink link = new ServiceLink(service.url(), service.key())) {
                String page = PairingCode.link(service.url(), PairCommand.newCode(link));
                out.println(
                        (Desktop.show(page, variables) ? "If no browser opens, go to " : "Open the page, signed in:  ")
                                + page);
            }
        }
        out.flush();
        return 0;
    }
}
