package app.tiffin.cli.host;

import app.tiffin.cli.local.FolderState;
import app.tiffin.cli.local.ServiceLink;
import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.BackupArchive;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.FolderLock;
import app.tiffin.storage.PrivateFiles;
import app.tiffin.storage.RunFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Writes a zip of the database and the statements, whether or not the service runs.",
        footer = "%nTo restore it, unzip it into an empty data folder. The Lunch Money token is not in it.")
public final class BackupCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The zip to write. It must not exist yet.")
    Path file = Path.of("");

    private final Variables variables;

    public BackupCommand() {
        this(new Variables(System.getenv()));
    }

    BackupCommand(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Integer call() {
        DataFolder folder = DataFolder.of(variables).existing();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new UnavailableException(file + " exists already: name a new file.");
        }
        try {
            Optional<RunFile> service = FolderState.runningService(folder);
            if (service.isPresent()) {
                fetchFrom(service.get());
            } else {
                copyAtRest(folder);
            }
        } catch (IOException failure) {
            throw new UnavailableException(
                    "The backup could not be written to " + file
                            + ": check that its folder exists, may be written to, and has room.",
                    failure);
        }
        command.commandLine().getOut().println(Wrapping.forTerminal("Backed up " + folder.path() + " to " + file));
        return 0;
    }

    private void fetchFrom(RunFile service) throws IOException {
        try (ServiceLink link = new ServiceLink(service.url(), service.key())) {
            PrivateFiles.write(file, out -> link.download("/backup", out));
        }
    }

    /** No service is started for this, since it would start to send whatever is queued. */
    private void copyAtRest(DataFolder folder) throws IOException {
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            PrivateFiles.write(file, out -> BackupArchive.writeAtRest(folder, out));
        }
    }
}
