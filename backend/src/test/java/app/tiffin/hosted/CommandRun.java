package app.tiffin.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine;

/** How a command ended, and what it printed. */
public record CommandRun(int status, String out, String err) {

    public static CommandRun of(Object command, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new CommandRun(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns its standard output. */
    public static String outputOf(Object command, String... arguments) {
        CommandRun run = of(command, arguments);
        assertThat(run.status).as(run.err).isZero();
        return run.out;
    }
}
