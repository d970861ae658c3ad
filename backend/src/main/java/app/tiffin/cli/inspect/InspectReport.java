package app.tiffin.cli.inspect;

import app.tiffin.statement.Finding;
import app.tiffin.statement.Question;
import app.tiffin.statement.Statement;
import java.io.IOException;
import java.util.List;

/** Where {@code inspect} writes what it found, one file at a time. */
interface InspectReport {

    void statement(String file, Statement statement) throws IOException;

    void unreadable(String file, String reason, List<Question> questions) throws IOException;

    /** To one decimal. */
    static double weight(Finding finding) {
        return Math.round(finding.weight() * 10) / 10.0;
    }
}
