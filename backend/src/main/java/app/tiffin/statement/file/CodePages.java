package app.tiffin.statement.file;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Decision;
import app.tiffin.statement.Question;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Chooses among the encodings from before UTF-8. A statistical detector needs more text than a statement has, so it is
 * one witness of three, beside the header's language and how much each decoding looks like writing.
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

    private static final int COMMON_CANDIDATES = 6;
    private static final int SAMPLE_BYTES = 16 * 1024;
    private static final int HEADER_LINES = 40;
    private static final double HEADER_WEIGHT = 0.5;
    private static final double DETECTOR_WEIGHT = 0.08;
    private static final double WESTERN_WEIGHT = 0.15;
    private static final double RARITY_WEIGHT = 0.15;
    private static final double CLEAR_LEAD = 0.1;

    private record Candidate(Charset charset, String sample, double score) {}

    private CodePages() {}

    static Decision<Charset> detect(byte[] file) {
        byte[] sample = linesBeyondAscii(file);
        byte[] head = Arrays.copyOf(file, Math.min(file.length, SAMPLE_BYTES / 2));
        String detected = detectorsChoice(sample);
        List<Candidate> ranked = CANDIDATES.stream()
                .map(name -> candidate(name, sample, head, detected))
                .sorted(Comparator.comparingDouble(Candidate::score).reversed())
                .toList();
        Candidate best = ranked.get(0);
        Map<String, Candidate> rivals = new LinkedHashMap<>();
        ranked.stream()
                .filter(rival -> best.score() - rival.score() < CLEAR_LEAD)
                .forEach(rival -> rivals.putIfAbsent(rival.sample(), rival));
        return new Decision<>(best.charset(), rivals.size() > 1 ? question(rivals.values()) : null);
    }

    private static Candidate candidate(String name, byte[] sample, byte[] head, String detected) {
        Charset charset = Charset.forName(name);
        String text = new String(sample, charset);
        int rank = CANDIDATES.indexOf(name);
        double score = Legibility.of(text, charset)
                + HEADER_WEIGHT * headerSupport(new String(head, charset), name)
                + (text.equals(detected) ? DETECTOR_WEIGHT : 0)
                + (rank == 0 ? WESTERN_WEIGHT : 0)
                - (rank >= COMMON_CANDIDATES ? RARITY_WEIGHT : 0);
        return new Candidate(charset, text, score);
    }

    /** The sample as the detector would decode it. */
    private static String detectorsChoice(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) ? new String(sample, Charset.forName(name)) : "";
    }

    /** One point if the header's language uses this code page, and one if it makes known words of odd bytes. */
    private static int headerSupport(String head, String codePage) {
        int support = 0;
        for (String line : head.lines().limit(HEADER_LINES).toList()) {
            List<String> cells = List.of(line.split("[,;\t|]", Limits.COLUMNS));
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

    private static Question question(Collection<Candidate> rivals) {
        List<Question.Reading> readings = rivals.stream()
                .map(rival -> new Question.Reading(
                        rival.charset().name(),
                        "Read as " + rival.charset().name(),
                        rival.sample()
                                .lines()
                                .limit(Decision.EXAMPLES)
                                .map(line -> Cells.shortened(Cells.tidy(line), 160))
                                .toList()))
                .toList();
        return new Question(Answers.ENCODING, "The file does not name its encoding. Which text looks right?", readings);
    }
}
