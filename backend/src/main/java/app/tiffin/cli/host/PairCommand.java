package app.tiffin.cli.host;

import app.tiffin.cli.local.FolderState;
import app.tiffin.cli.local.ServiceLink;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "pair", description = "Shows a link that signs a browser in, and a code for the extension.")
public final class PairCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    private final Variables variables;

    public PairCommand() {
        this(new Variables(System.getenv()));
    }

    PairCommand(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Integer call() throws IOException {
        DataFolder folder = DataFolder.of(variables).existing();
        RunFile service = FolderState.runningService(folder)
                .orElseThrow(() -> new UnavailableException("No Tiffin is running on the data folder " + folder.path()
                        + ": start it with \"tiffin serve\", or set TIFFIN_DATA as it is set for the service."));
        try (ServiceLink link = new ServiceLink(service.url(), service.key())) {
            SignInInstructions.print(command.commandLine().getOut(), service.url(), newCode(link), newCode(link));
        }
        return 0;
    }

    static String newCode(ServiceLink link) throws IOException {
        try (JsonParser reply = new JsonFactory().createParser(link.post("/pairing-codes"))) {
            while (reply.nextValue() != null) {
                if ("code".equals(reply.currentName())) {
                    return reply.getText();
                }
            }
        }
        throw new IOException("The service's reply has no code.");
    }
}
