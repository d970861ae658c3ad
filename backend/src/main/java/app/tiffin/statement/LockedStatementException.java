package app.tiffin.statement;

import java.util.List;

/** The file is a PDF that none of the given passwords opens. */
public final class LockedStatementException extends UnreadableStatementException {

    public LockedStatementException() {
        super("The PDF needs its password. Your bank will have told you what that is.");
    }

    /** Any text answers it, so it has no options. */
    public Question question() {
        return new Question(Answers.PASSWORD, "The PDF is locked. What is its password?", List.of());
    }
}
