package app.tiffin.statement.reader;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Format;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.zip.ArchiveMember;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** Reads all the statements in a ZIP archive as one, to be looked at. An import takes each on its own. */
final class ArchiveReader {

    private final List<Section> sections = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final StringJoiner summary = new StringJoiner(" ");

    /** Each member's lines are numbered on from those of the one before. */
    private int lastLine;

    private ArchiveReader() {}

    static Statement read(List<ArchiveMember> members, Function<byte[], Statement> reader) {
        ArchiveReader all = new ArchiveReader();
        for (ArchiveMember member : members) {
            String prefix = member.name() + ": ";
            try {
                all.add(prefix, reader.apply(member.content()));
            } catch (UnreadableStatementException unreadable) {
                all.problems.add(new Problem(++all.lastLine, prefix + unreadable.getMessage(), member.name()));
            }
            if (all.rows.size() > FileLimits.ROWS) {
                throw FileLimits.tooManyRows();
            }
        }
        return all.statement();
    }

    private void add(String prefix, Statement member) {
        int before = lastLine;
        sections.addAll(member.sections());
        member.rows().forEach(row -> rows.add(row.onLine(line(before, row.line()))));
        member.problems()
                .forEach(each ->
                        problems.add(new Problem(line(before, each.line()), prefix + each.message(), each.text())));
        member.skipped()
                .forEach(each -> skipped.add(new Skipped(line(before, each.line()), each.reason(), each.text())));
        member.notices().forEach(notice -> notices.add(prefix + notice));
        member.warnings().forEach(warning -> warnings.add(prefix + warning));
        member.questions()
                .forEach(each -> questions.putIfAbsent(
                        each.id(), new Question(each.id(), prefix + each.text(), each.readings())));
        summary.add(prefix + member.layout().summary());
    }

    private int line(int before, int own) {
        lastLine = Math.max(lastLine, before + own);
        return before + own;
    }

    private Statement statement() {
        if (rows.isEmpty()) {
            throw new UnreadableStatementException("No file in the ZIP archive can be read as a statement. "
                    + problems.get(0).message());
        }
        boolean proved = sections.stream().allMatch(Section::proved);
        Layout layout = new Layout(Format.ZIP.id(), summary.toString(), proved, Map.of(), List.of());
        return new Statement(
                Format.ZIP,
                layout,
                sections,
                rows,
                List.copyOf(questions.values()),
                List.of(),
                problems,
                skipped,
                notices,
                warnings,
                null);
    }
}
