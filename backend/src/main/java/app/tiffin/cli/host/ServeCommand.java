package app.tiffin.cli.host;

import app.tiffin.Service;
import app.tiffin.access.KeyRole;
import app.tiffin.access.OwnerKey;
import app.tiffin.access.PairingCodes;
import app.tiffin.access.Pairings;
import app.tiffin.cli.terminal.Consoles;
import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.storage.Quitting;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs the service until it is stopped.",
        footer = "%nSettings are environment variables, such as TIFFIN_PORT and TIFFIN_DATA: see docs/settings.md.")
public final class ServeCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        Service service = Service.start(System.getenv()).closeOnExit();
        greet(service, command.commandLine().getOut(), Consoles.attached().isPresent());
        service.context().getBean(Quitting.class).await();
        return 0;
    }

    /**
     * Output that is not a terminal is treated as a log: it never gets a key, and gets a code only while there is no
     * other way to sign in.
     */
    static void greet(Service service, PrintWriter out, boolean onTerminal) {
        out.println("Tiffin is running at " + service.url());
        if (onTerminal || service.context().getBean(Pairings.class).all().isEmpty()) {
            PairingCodes codes = service.context().getBean(PairingCodes.class);
            SignInInstructions.print(
                    out,
                    service.url(),
                    codes.issue(KeyRole.OWNERS_BROWSER).code(),
                    codes.issue(KeyRole.OWNERS_BROWSER).code());
        } else {
            out.println("To sign another browser in, run: tiffin pair");
        }
        OwnerKey ownerKey = service.context().getBean(OwnerKey.class);
        if (!ownerKey.exists()) {
            out.println(Wrapping.forTerminal(
                    onTerminal
                            ? "The owner's key, for scripts. It is shown only this once: " + ownerKey.replace()
                            : "To get the owner's key, for scripts, run: tiffin key"));
        }
        out.flush();
    }
}
