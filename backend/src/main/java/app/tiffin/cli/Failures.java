package app.tiffin.cli;

import app.tiffin.cli.terminal.Wrapping;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.UnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.ParseResult;

/** Prints one sentence for a failure that the user can fix. Any other failure is a bug, and keeps its stack trace. */
final class Failures implements IExecutionExceptionHandler {

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof InvalidSettingException || failure instanceof UnavailableException) {
            String.valueOf(failure.getMessage())
                    .lines()
                    .map(Wrapping::forTerminal)
                    .forEach(command.getErr()::println);
            return command.getCommandSpec().exitCodeOnExecutionException();
        }
        throw failure;
    }
}
