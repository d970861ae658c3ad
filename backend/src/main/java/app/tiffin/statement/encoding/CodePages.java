package app.tiffin.statement.encoding;

import app.tiffin.statement.Answers;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Question;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Chooses among the encodings from before UTF-8. A statistical detector needs more text than a statement has, so two
 * more things count: the header's language, and how much each decoding looks like writing.
 */
final class CodePages {

    /** The commonest first, which wins a tie. */
    private static final List<String> CANDIDATES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-31j",
            "GB18030",
            "x-windows-949",
            "Big5",
            "windows-1254",
            "windows-1257",
            "windows-1253",
            "ISO-8859-2",
            "x-MacRoman");

    private static final Set<String> CHINESE = Set.of("GB18030", "Big5");
    private static final int COMMON_CANDIDATES = 6;
    private static final int SAMPLE_BYTES = 16 * 1024;
    private static final int HEADER_LINES = 40;
    private static final double LEGIBILITY_WEIGHT = 20;
    private static final double HEADER_WEIGHT = 10;
    private static final double DETECTOR_WEIGHT = 1.6;
    private static final double COMMONNESS_WEIGHT = 3;

    private CodePages() {}

    static Decision<Charset> detect(byte[] file) {
        byte[] sample = linesBeyondAscii(file);
        byte[] head = Arrays.copyOf(file, Math.min(file.length, SAMPLE_BYTES / 2));
        String detected = detectorsChoice(sample);
        List<Charset> charsets = CANDIDATES.stream().map(Charset::forName).toList();
        Weighing<Charset> weighing = new Weighing<>(Answers.ENCODING, Charset::name);
        for (int rank = 0; rank < charsets.size(); rank++) {
            Charset charset = charsets.get(rank);
            String text = new String(sample, charset);
            weighing.favour(
                    charset,
                    LEGIBILITY_WEIGHT * Legibility.of(text, charset),
                    "legible",
                    "This is how much its letters look like writing.");
            weighing.favour(
                    charset,
                    HEADER_WEIGHT * headerSupport(new String(head, charset), charset.name()),
                    "header",
                    "It suits the header's language.");
            weighing.favour(
                    charset,
                    text.equals(detected) ? DETECTOR_WEIGHT : 0,
                    "letterFrequencies",
                    "It suits the frequencies of the letters.");
            weighing.favour(charset, rank == 0 ? COMMONNESS_WEIGHT : 0, "commonest", "Most banks use it.");
            weighing.favour(charset, rank >= COMMON_CANDIDATES ? -COMMONNESS_WEIGHT : 0, "rare", "Few banks use it.");
        }
        doubtChinese(weighing, charsets, sample, detected);
        return weighing.decide(charsets, close -> question(close, sample));
    }

    /**
     * Korean of rare syllables scores below the same bytes read as Chinese. So where they are all Hangul, Chinese wins
     * without a question only if the header or the detector speaks for it.
     */
    private static void doubtChinese(
            Weighing<Charset> weighing, List<Charset> charsets, byte[] sample, String detected) {
        Charset leader = Collections.max(charsets, Comparator.comparingDouble(weighing::weightOf));
        double lead = weighing.weightOf(leader) - weighing.weightOf(Legibility.KOREAN);
        if (CHINESE.contains(leader.name())
                && lead < HEADER_WEIGHT
                && !new String(sample, leader).equals(detected)
                && Legibility.isAllHangul(sample)) {
            weighing.doubt(lead, "mayBeKorean", "Each of its letters is also a Korean syllable.");
        }
    }

    /** The sample as the detector would decode it. */
    private static String detectorsChoice(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) ? new String(sample, Charset.forName(name)) : "";
    }

    /** One point if the header's language uses this code page, and one if its non-ASCII bytes decode to known words. */
    private static int headerSupport(String head, String codePage) {
        int support = 0;
        for (String line : head.lines().limit(HEADER_LINES).toList()) {
            List<String> cells = List.of(line.split("[,;\t|]", FileLimits.COLUMNS));
            Optional<Language> language = Heading.languageOf(cells).filter(Language::tellsHabits);
            if (language.isPresent()) {
                boolean spelled = cells.stream()
                        .anyMatch(cell -> !Cells.isAscii(Currencies.without(cell))
                                && Heading.of(cell).exact());
                support = Math.max(support, (language.get().codePage().equals(codePage) ? 1 : 0) + (spelled ? 1 : 0));
            }
        }
        return support;
    }

    private static byte[] linesBeyondAscii(byte[] file) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean beyond = false;
        for (int at = 0; at <= file.length && sample.size() < SAMPLE_BYTES; at++) {
            if (at < file.length && file[at] != '\n' && file[at] != '\r') {
                beyond |= file[at] < 0;
                continue;
            }
            if (beyond) {
                sample.write(file, start, Math.min(at - start, SAMPLE_BYTES));
                sample.write('\n');
            }
            start = at + 1;
            beyond = false;
        }
        return sample.toByteArray();
    }

    private static @Nullable Question question(List<Charset> close, byte[] sample) {
        Map<String, Charset> byText = new LinkedHashMap<>();
        close.forEach(charset -> byText.putIfAbsent(new String(sample, charset), charset));
        List<Question.PossibleAnswer> readings = byText.entrySet().stream()
                .map(rival -> new Question.PossibleAnswer(
                        rival.getValue().name(),
                        "Read as " + rival.getValue().name(),
                        rival.getKey()
                                .lines()
                                .limit(Decision.EXAMPLES)
                                .map(line -> Cells.shortened(Cells.tidy(line), 160))
                                .toList()))
                .toList();
        return readings.size() == 1
                ? null
                : new Question(
                        Answers.ENCODING, "The file does not name its encoding. Which text looks right?", readings);
    }
}
