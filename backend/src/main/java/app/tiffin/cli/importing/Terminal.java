package app.tiffin.cli.importing;

import app.tiffin.cli.terminal.Consoles;
import app.tiffin.cli.terminal.Printable;
import app.tiffin.cli.terminal.Wrapping;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** All of a command's output and questions. Characters that could control a terminal are removed here. */
final class Terminal {

    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable BufferedReader keyboard;
    private String progressLine = "";

    /** @param keyboard null where nobody is there to answer */
    Terminal(PrintWriter out, PrintWriter err, @Nullable BufferedReader keyboard) {
        this.out = out;
        this.err = err;
        this.keyboard = keyboard;
    }

    static Terminal of(CommandLine command) {
        return new Terminal(
                command.getOut(),
                command.getErr(),
                Consoles.attached()
                        .map(console -> new BufferedReader(console.reader()))
                        .orElse(null));
    }

    /** For work whose progress must not mix with JSON. */
    static Terminal silent() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Terminal(nowhere, nowhere, null);
    }

    boolean isInteractive() {
        return keyboard != null;
    }

    void say(String line) {
        print(out, line);
    }

    void complain(String line) {
        print(err, line);
    }

    /** Shows a line that the next one replaces. It is for a person's eyes, so a log never gets it. */
    void showProgress(String line) {
        if (isInteractive() && !line.equals(progressLine)) {
            String blanks = " ".repeat(Math.max(0, progressLine.length() - line.length()));
            out.print("\r" + Printable.of(line) + blanks + (line.isEmpty() ? "\r" : ""));
            out.flush();
            progressLine = line;
        }
    }

    /** Empty where there is no keyboard, or its input has ended. */
    Optional<String> ask(String prompt) {
        if (keyboard == null) {
            return Optional.empty();
        }
        showProgress("");
        out.print(Wrapping.forTerminal(prompt) + " ");
        out.flush();
        try {
            return Optional.ofNullable(keyboard.readLine()).map(String::strip);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Like {@link #ask}, but a terminal does not show what is typed. */
    Optional<String> askSecret(String prompt) {
        showProgress("");
        return Consoles.attached()
                .map(console ->
                        Optional.ofNullable(console.readPassword("%s ", prompt)).map(String::new))
                .orElseGet(() -> ask(prompt));
    }

    /** Any answer but yes counts as no. */
    boolean agrees(String question) {
        return ask(question + " [y/N]").orElse("").toLowerCase(Locale.ROOT).matches("y|yes");
    }

    private void print(PrintWriter stream, String line) {
        showProgress("");
        stream.println(Wrapping.forTerminal(line));
        stream.flush();
    }
}
