package app.tiffin.statement.encoding;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.value.Cells;
import com.ibm.icu.text.CharsetDetector;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out a file's encoding, or asks for it. */
final class Encodings {

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int LEAST_CONFIDENCE = 20;
    private static final int SAMPLE_LINES = 200;
    private static final int EXAMPLE_LENGTH = 160;

    /** Banks write Windows' extensions of these standards. */
    private static final Map<String, String> EXTENDED =
            Map.of("ISO-8859-1", "cp1252", "ISO-8859-9", "cp1254", "Shift_JIS", "MS932", "EUC-KR", "MS949");

    private static final List<String> OFFERED =
            List.of("cp1252", "cp1250", "cp1251", "MS932", "GB18030", "MS949", "Big5", "cp1254", "cp1257", "cp1253");

    /** In OFX's header or in markup. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)(?:encoding|charset) *[=:] *[\"']?(?!US-?ASCII|UTF)(\\w[\\w-]*)");

    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\x80-\\xFF]{3}");

    private Encodings() {}

    static Decision<Charset> detect(byte[] file, String head) {
        boolean wide = head.lastIndexOf(0, Long.BYTES) >= 0 || head.startsWith("ÿþ") || head.startsWith("þÿ");
        if (!wide && isUtf8(file)) {
            return Decision.settled(StandardCharsets.UTF_8);
        }
        String lines = wide ? head : linesBeyondAscii(file);
        byte[] sample = lines.getBytes(StandardCharsets.ISO_8859_1);
        // Accents need plain words around them to show their language, but those would drown another script.
        byte[] evidence = wide || OTHER_SCRIPT.matcher(lines).find()
                ? sample
                : (lines + head).getBytes(StandardCharsets.ISO_8859_1);
        Optional<Charset> declared = DECLARATION
                .matcher(head)
                .results()
                .flatMap(found -> named(found.group(1).replaceFirst("^(?=\\d+$)", "windows-")).stream())
                .filter(charset -> decodes(sample, charset))
                .findFirst();
        // Western is what a template says, whatever the bank then writes, so it only settles a doubt.
        return declared.filter(charset -> !charset.equals(WESTERN))
                .or(() -> Optional.ofNullable(
                                new CharsetDetector().setText(evidence).detect())
                        .filter(match -> match.getConfidence() >= LEAST_CONFIDENCE)
                        .flatMap(match -> named(match.getName())))
                .or(() -> declared)
                .map(Decision::settled)
                .orElseGet(() -> new Decision<>(WESTERN, List.of(), question(sample)));
    }

    /** Legacy text is seldom valid UTF-8 by chance, so a few broken letters among many sound ones are damage. */
    private static boolean isUtf8(byte[] file) {
        String text = new String(file, StandardCharsets.UTF_8);
        return text.indexOf(FileContent.LOST_LETTER) < 0
                || text.chars()
                                        .filter(letter -> letter == FileContent.LOST_LETTER)
                                        .count()
                                * 5
                        <= text.chars().filter(letter -> letter > 0x7F).count();
    }

    private static String linesBeyondAscii(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> !Cells.isAscii(line))
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Optional<Charset> named(String name) {
        return Optional.of(name)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(charset -> Charset.forName(EXTENDED.getOrDefault(charset.name(), name)));
    }

    private static boolean decodes(byte[] sample, Charset charset) {
        return new String(sample, charset).indexOf(FileContent.LOST_LETTER) < 0;
    }

    private static Question question(byte[] sample) {
        Map<String, Question.PossibleAnswer> byText = new LinkedHashMap<>();
        for (Charset charset : OFFERED.stream().map(Charset::forName).toList()) {
            String text = new String(sample, charset);
            if (byText.isEmpty() || decodes(sample, charset)) {
                List<String> examples = text.lines()
                        .limit(Decision.EXAMPLES)
                        .map(line -> Cells.shortened(Cells.tidy(line), EXAMPLE_LENGTH))
                        .toList();
                byText.putIfAbsent(text, new Question.PossibleAnswer(charset.name(), "Read as " + charset, examples));
            }
        }
        return new Question(
                Answers.ENCODING,
                "The file does not name its encoding. Which text looks right?",
                List.copyOf(byText.values()));
    }
}
