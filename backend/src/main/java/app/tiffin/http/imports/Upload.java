package app.tiffin.http.imports;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Refusal;
import app.tiffin.statement.Answers;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.http.multipart.CompletedPart;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of an upload. A field that is not understood is refused, since ignoring it could misplace rows. */
final class Upload implements AutoCloseable {

    private static final int LONGEST_NAME = 200;
    private static final int MOST_PARTS = 32;

    private final List<CompletedFileUpload> files = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();

    // No code reads this record: choices() reads the parts.
    /** Describes the form in the OpenAPI file. */
    @Schema(name = "Upload")
    record Form(
            @Schema(type = "string", format = "binary") String file,
            @Nullable String account,
            @Nullable Boolean commit,
            @Nullable BalanceMode balance,
            @Nullable Boolean applyRules,
            @Nullable Boolean createAccounts,
            @Nullable Boolean createCategories,
            @Nullable String encoding,
            @Nullable String delimiter,
            @Nullable String headerLine,
            @Nullable String columns,
            @Nullable String dateOrder,
            @Nullable String decimalMark,
            @Nullable String sign,
            @Nullable String year,
            @Nullable String unproved,
            @Nullable String asRows,
            @Nullable String password,
            @Nullable String from,
            @Nullable String bundle) {}

    void add(CompletedPart part) throws IOException {
        if (part instanceof CompletedFileUpload file) {
            files.add(file);
        } else {
            fields.put(part.getName(), new String(part.getBytes(), StandardCharsets.UTF_8));
        }
        if (files.size() + fields.size() > MOST_PARTS) {
            throw Refusal.invalid("The form has too many parts. Send one file and its options.");
        }
    }

    /** Closing the stream frees the file, so it is no longer this upload's to free. */
    InputStream takeContent() throws IOException {
        InputStream content = file().getInputStream();
        files.clear();
        return content;
    }

    private CompletedFileUpload file() {
        // Micronaut passes on no part that has no content.
        if (files.isEmpty()) {
            throw Refusal.invalid(
                    "The file is empty, or was not sent. Download the statement again, and send it as: -F file=@march.csv");
        }
        if (files.size() > 1 || !files.get(0).getName().equals("file")) {
            throw Refusal.invalid("Send one statement as the file part \"file\", as in: curl -F file=@march.csv");
        }
        return files.get(0);
    }

    /** Some browsers send the whole path. */
    String fileName() {
        String name = file().getFilename()
                .replaceAll("(?s).*[/\\\\]", "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return name.isEmpty()
                ? "statement"
                : name.substring(
                        0, name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
    }

    @Nullable
    String bundle() {
        String name = fields.getOrDefault("bundle", "").strip();
        return name.isEmpty() ? null : name;
    }

    @Nullable
    String password() {
        return fields.get(Answers.PASSWORD);
    }

    Choices choices() {
        Map<String, String> unread = new HashMap<>(fields);
        unread.remove("bundle");
        ImportChange change = new ImportChange(
                unread.remove("account"),
                null,
                null,
                flag("commit", unread),
                balance(unread.remove("balance")),
                flag("applyRules", unread),
                flag("createAccounts", unread),
                flag("createCategories", unread),
                unread.remove(Answers.ENCODING),
                unread.remove(Answers.DELIMITER),
                unread.remove(Answers.HEADER_LINE),
                unread.remove(Answers.COLUMNS),
                unread.remove(Answers.DATE_ORDER),
                unread.remove(Answers.DECIMAL_MARK),
                unread.remove(Answers.SIGN),
                unread.remove(Answers.YEAR),
                unread.remove(Answers.UNPROVED),
                unread.remove(Answers.AS_ROWS),
                unread.remove(Answers.PASSWORD),
                unread.remove("from"));
        if (!unread.isEmpty()) {
            throw Refusal.invalid("Leave out " + unread.keySet() + ". The fields of an upload are in /openapi.yaml.");
        }
        return change.applyTo(Choices.NONE, List.of());
    }

    @Override
    public void close() {
        files.forEach(CompletedFileUpload::discard);
    }

    private static @Nullable Boolean flag(String name, Map<String, String> unread) {
        return switch (requireNonNullElse(unread.remove(name), "").toLowerCase(Locale.ROOT)) {
            case "true" -> Boolean.TRUE;
            case "false" -> Boolean.FALSE;
            case "" -> null;
            default -> throw Refusal.invalid("Set " + name + " to true or false.");
        };
    }

    private static @Nullable BalanceMode balance(@Nullable String word) {
        return word == null || word.isEmpty() ? null : Parameters.oneOf(BalanceMode.values(), "balance", word);
    }
}
