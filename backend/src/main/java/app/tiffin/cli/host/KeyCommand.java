package app.tiffin.cli.host;

import app.tiffin.access.OwnerKey;
import app.tiffin.cli.local.FolderState;
import app.tiffin.cli.local.ServiceLink;
import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "key", description = "Replaces the owner's key and prints the new one. Paired browsers keep their own.")
public final class KeyCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    private final Variables variables;

    public KeyCommand() {
        this(new Variables(System.getenv()));
    }

    KeyCommand(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Integer call() {
        DataFolder folder = DataFolder.of(variables).create();
        String key = new OwnerKey(variables, folder).replace();
        // The running service may take its key from its own environment. Replacing the stored key would then leave a
        // leaked one working.
        Optional<RunFile> service = FolderState.runningService(folder);
        if (service.isPresent() && !accepts(service.get(), key)) {
            throw new InvalidSettingException(
                    "The running service takes its key from TIFFIN_API_KEY: change it there, and restart the service.");
        }
        command.commandLine()
                .getErr()
                .println(Wrapping.forTerminal("The new key for " + folder.path() + ". It is shown only this once."));
        command.commandLine().getOut().println(key);
        return 0;
    }

    private static boolean accepts(RunFile service, String key) {
        try (ServiceLink link = new ServiceLink(service.url(), key)) {
            return link.keyIsAccepted();
        }
    }
}
