package app.tiffin.statement.reader;

import app.tiffin.statement.Question;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.encoding.Encodings;
import app.tiffin.statement.encoding.FileContent;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The encoding that a file's header or markup names. Banks often name the wrong one, so it only settles a doubt. */
final class DeclaredEncoding {

    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)CHARSET *: *(\\d{3,4})\\b|(?:encoding|charset) *[=:] *[\"']?(?!USASCII|US-ASCII|UTF)([a-z][\\w-]+)");

    /** What a template says, whatever the bank then writes. */
    private static final Set<String> DEFAULTS = Set.of("windows-1252", "ISO-8859-1");

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private DeclaredEncoding() {}

    static FileContent appliedTo(FileContent file) {
        Decision<Charset> detected = file.encoding();
        Charset declared = detected.value().name().startsWith("UTF") ? null : declaredIn(file.firstBytes());
        if (declared == null) {
            return file;
        }
        if (DEFAULTS.contains(declared.name())) {
            return isSettledByDefault(detected) ? new FileContent(file.bytes(), WESTERN) : file;
        }
        FileContent asDeclared = new FileContent(file.bytes(), declared);
        return Encodings.lostLetters(asDeclared.text()) ? file : asDeclared;
    }

    /** A template's Western code page cannot choose between two East Asian ones. */
    private static boolean isSettledByDefault(Decision<Charset> detected) {
        Question question = detected.question();
        return question != null
                && (detected.value().newEncoder().maxBytesPerChar() == 1
                        || question.options().contains(WESTERN.name()));
    }

    private static @Nullable Charset declaredIn(String head) {
        return DECLARATION
                .matcher(head)
                .results()
                .map(found -> found.group(1) == null
                        ? found.group(2)
                        : "windows-" + found.group(1).replace("8859", "1252"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(null);
    }
}
