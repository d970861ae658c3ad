package app.tiffin.statement.reader;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Format;
import app.tiffin.statement.Question;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.zip.ArchiveMember;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Reads all the statements in a ZIP archive as one, to be looked at. An import takes each on its own. */
final class ArchiveReader {

    private ArchiveReader() {}

    static Statement read(List<ArchiveMember> members, Function<byte[], Statement> reader) {
        StatementBuilder all = new StatementBuilder(Format.ZIP, Answers.NONE);
        StringJoiner summary = new StringJoiner(" ");
        for (ArchiveMember member : members) {
            String prefix = member.name() + ": ";
            Statement statement;
            try {
                statement = reader.apply(member.content());
            } catch (UnreadableStatementException unreadable) {
                all.problem(all.nextLine(0), prefix + unreadable.getMessage(), member.name());
                continue;
            }
            summary.add(prefix + statement.layout().summary());
            add(prefix, statement, all);
        }
        return all.build(summary.toString());
    }

    /** Each member's lines are numbered on from those of the one before.  */
    private static void add(String prefix, Statement member, StatementBuilder all) {
        int before = all.lastLine();
        all.add(
                member.rows().stream()
                        .map(row -> row.onLine(before + row.line()))
                        .toList(),
                member.sections());
        member.problems().forEach(each -> all.problem(before + each.line(), prefix + each.message(), each.text()));
        member.skipped().forEach(each -> all.skip(before + each.line(), each.reason(), each.text()));
        member.notices().forEach(notice -> all.notice(prefix + notice));
        member.warnings().forEach(warning -> all.warn(prefix + warning));
        member.questions().forEach(each -> all.ask(new Question(each.id(), prefix + each.text(), each.readings())));
    }
}
