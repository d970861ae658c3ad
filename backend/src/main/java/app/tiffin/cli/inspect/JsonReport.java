package app.tiffin.cli.inspect;

import app.tiffin.category.PayeeCleaner;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Finding;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of UTF-8 JSON for each file, written as it goes. */
final class JsonReport implements InspectReport {

    private interface FieldWriter<T> {
        void write(T value) throws IOException;
    }

    /** Encoded once, since there may be half a million rows. */
    private static final List<SerializedString> ROW_FIELDS = Stream.of(
                    "date", "amount", "currency", "payee", "originalPayee", "notes", "label", "account")
            .map(SerializedString::new)
            .toList();

    private final JsonGenerator json;
    private @Nullable LocalDate lastDay;
    private String lastDayText = "";

    JsonReport(OutputStream out) throws IOException {
        json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    }

    @Override
    public void statement(String file, Statement statement) throws IOException {
        begin(file, null);
        json.writeStringField("format", statement.format().id());
        object("layout", statement.layout(), this::layout);
        objects("sections", statement.sections(), this::section);
        objects("findings", statement.findings(), this::finding);
        objects("questions", statement.questions(), this::question);
        PayeeCleaner payees = PayeeCleaner.forRows(statement.rows(), List.of());
        objects("rows", statement.rows(), row -> row(row, payees));
        objects("problems", statement.problems(), this::problem);
        objects("skipped", statement.skipped(), this::skipped);
        strings("notices", statement.notices());
        object("closingBalance", statement.closingBalance(), this::closingBalance);
        end();
    }

    @Override
    public void unreadable(String file, String reason, List<Question> questions) throws IOException {
        begin(file, reason);
        json.writeNullField("format");
        json.writeNullField("layout");
        objects("questions", questions, this::question);
        for (String list : List.of("sections", "findings", "rows", "problems", "skipped", "notices")) {
            strings(list, List.of());
        }
        json.writeNullField("closingBalance");
        end();
    }

    private void begin(String file, @Nullable String error) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file);
        json.writeStringField("error", error);
    }

    private void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void layout(Layout layout) throws IOException {
        json.writeStringField("fingerprint", layout.fingerprint());
        json.writeStringField("summary", layout.summary());
        json.writeBooleanField("provedByBalance", layout.provedByBalance());
        object("answers", layout.answers(), answers -> {
            for (Map.Entry<String, String> answer : answers.entrySet()) {
                json.writeStringField(answer.getKey(), answer.getValue());
            }
        });
        objects("columns", layout.columns(), column -> {
            json.writeStringField("header", column.header());
            json.writeStringField("role", column.role());
            strings("samples", column.samples());
        });
    }

    private void section(Section section) throws IOException {
        json.writeStringField("account", section.account());
        json.writeStringField("number", section.number());
        json.writeStringField("currency", section.currency());
        json.writeStringField("from", section.from().toString());
        json.writeStringField("to", section.to().toString());
        amount("openingBalance", section.openingBalance());
        amount("closingBalance", section.closingBalance());
        json.writeBooleanField("proved", section.proved());
    }

    private void finding(Finding finding) throws IOException {
        json.writeStringField("question", finding.question());
        json.writeStringField("name", finding.name());
        json.writeStringField("option", finding.option());
        json.writeNumberField("weight", InspectReport.weight(finding));
        json.writeStringField("sentence", finding.sentence());
    }

    private void question(Question question) throws IOException {
        json.writeStringField("id", question.id());
        json.writeStringField("text", question.text());
        strings("options", question.options());
        objects("readings", question.readings(), reading -> {
            json.writeStringField("option", reading.option());
            json.writeStringField("label", reading.label());
            strings("examples", reading.examples());
        });
    }

    private void row(Row row, PayeeCleaner payees) throws IOException {
        json.writeNumberField("line", row.line());
        @Nullable
        String[] values = {
            textOf(row.date()),
            row.amount().toPlainString(),
            row.currency(),
            payees.nameOf(row),
            row.description(),
            row.notes(),
            row.label(),
            row.account()
        };
        for (int field = 0; field < values.length; field++) {
            json.writeFieldName(ROW_FIELDS.get(field));
            json.writeString(values[field]);
        }
        strings("tags", row.tags());
        stringIfKnown("postedDate", Objects.toString(row.postedDate(), null));
        stringIfKnown("bankId", row.bankId());
        stringIfKnown("labelGroup", row.labelGroup());
    }

    /** Reuses the last text, since consecutive rows mostly have the same date. */
    private String textOf(LocalDate day) {
        if (!day.equals(lastDay)) {
            lastDay = day;
            lastDayText = day.toString();
        }
        return lastDayText;
    }

    private void problem(Problem problem) throws IOException {
        json.writeNumberField("line", problem.line());
        json.writeStringField("message", problem.message());
        json.writeStringField("text", problem.text());
    }

    private void skipped(Skipped skipped) throws IOException {
        json.writeNumberField("line", skipped.line());
        json.writeStringField("reason", skipped.reason());
        json.writeStringField("text", skipped.text());
    }

    private void closingBalance(ClosingBalance balance) throws IOException {
        json.writeStringField("amount", balance.amount().toPlainString());
        json.writeStringField("date", balance.date().toString());
    }

    private void amount(String name, @Nullable BigDecimal amount) throws IOException {
        json.writeStringField(name, amount == null ? null : amount.toPlainString());
    }

    private void stringIfKnown(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private <T> void object(String name, @Nullable T value, FieldWriter<T> fields) throws IOException {
        if (value == null) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        fields.write(value);
        json.writeEndObject();
    }

    private <T> void objects(String name, List<T> values, FieldWriter<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
