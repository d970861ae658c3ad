package app.tiffin.cli.importing;

import app.tiffin.Service;
import app.tiffin.access.KeyRole;
import app.tiffin.access.PairingCodes;
import app.tiffin.cli.importing.ImportRequest.Consent;
import app.tiffin.settings.Variables;
import app.tiffin.storage.Quitting;
import app.tiffin.text.Counted;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Imports sample statements into a made-up budget, and serves the page. It needs no token.",
        footer = "%nYour own budget and data folder are never touched, and nothing is kept.")
public final class DemoCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Option(names = "--exit", description = "End after the import, with status 0 if it worked.")
    boolean exit;

    private final Variables variables;

    public DemoCommand() {
        this(new Variables(System.getenv()));
    }

    DemoCommand(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Integer call() throws InterruptedException {
        Terminal terminal = Terminal.of(command.commandLine());
        // Nobody will open the page of a demo that ends at once, so it need not compete for the usual port.
        try (Demo demo = Demo.start(variables, Map.of("TIFFIN_PORT", exit ? "0" : Service.portFor(variables)))) {
            Runtime.getRuntime().addShutdownHook(new Thread(demo::close, "shutdown"));
            boolean worked = importSamples(demo, terminal);
            if (!exit) {
                invite(demo, terminal);
                demo.service().context().getBean(Quitting.class).await();
            }
            return worked ? 0 : 1;
        }
    }

    private static boolean importSamples(Demo demo, Terminal terminal) {
        try (ServiceClient client = new ServiceClient(demo.service().url(), demo.key())) {
            return importSamples(demo, client, terminal);
        }
    }

    /** The samples include a held row on purpose. Any other row that is left out is a bug. */
    private static boolean importSamples(Demo demo, ServiceClient client, Terminal terminal) {
        terminal.say("This is a demo. The budget is a sandbox inside Tiffin, and nothing reaches Lunch Money.");

        terminal.say("");
        ImportRequest request = new ImportRequest(Map.of(), Map.of(), false, Consent.GIVEN, false);
        BundleImport bundle = new BundleImport(client, terminal, Clock.systemUTC(), request);
        Sample.ALL.forEach(sample -> bundle.add(sample.name() + ": " + sample.about(), sample::read, sample.fields()));
        BundleImport.BundleResult result = bundle.run();
        terminal.say("");
        terminal.say("The sandbox took "
                + Counted.rows(demo.sandbox().budget().imported().size()) + " in "
                + demo.sandbox().requests().size() + " requests.");
        return !result.anyStopped() && result.rowsLeftOut() == 0;
    }

    /** A key of the user's own may be in use elsewhere, so it is never shown. */
    private void invite(Demo demo, Terminal terminal) {
        terminal.say("Open the page, signed in:  " + demo.service().signInLink());
        terminal.say("Code for the extension:    "
                + demo.service()
                        .context()
                        .getBean(PairingCodes.class)
                        .issue(KeyRole.OWNERS_BROWSER)
                        .code());
        if (variables.text(Demo.KEY).isEmpty()) {
            terminal.say("For curl:                  export " + Demo.KEY + "=" + demo.key());
        }
        terminal.say("Ctrl-C ends the demo and removes its data.");
    }
}
