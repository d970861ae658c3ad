package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class ReaderPropertiesTest {

    private static final byte[] TROUBLE = "\"\",;\t|\n\r-.0=(".getBytes(StandardCharsets.US_ASCII);

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 500, seed = "20261001", shrinking = ShrinkingMode.OFF)
    void anyLayoutGivesBackItsRowsOrAFairQuestion(@ForAll("seeds") long seed) {
        RandomStatement written = new RandomStatement(seed);
        Statement first = StatementReader.read(written.bytes(), Answers.NONE);

        assertThat(outcomes(written, Map.of()).map(StatementFixtures::rows))
                .as(text(written))
                .contains(written.rows());
        Statement again =
                StatementReader.read(written.bytes(), Answers.of(first.layout().answers()));
        assertThat(again.rows()).isEqualTo(first.rows());
        assertThat(again.questions()).isEmpty();
    }

    @Property(tries = 500, seed = "20261002", shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveRowsProblemsOrARefusal(@ForAll("seeds") long seed) {
        byte[] file = damaged(new RandomStatement(seed).bytes(), new Random(seed));
        try {
            Statement statement =
                    assertTimeoutPreemptively(Duration.ofMinutes(1), () -> StatementReader.read(file, Answers.NONE));
            assertThat(statement.rows()).isNotEmpty();
            assertThat(Stream.of(
                                    statement.rows().stream().map(Row::line),
                                    statement.problems().stream().map(Problem::line),
                                    statement.skipped().stream().map(Skipped::line))
                            .flatMap(Function.identity()))
                    .doesNotHaveDuplicates();
        } catch (UnreadableStatementException refusal) {
            assertThat(refusal).hasMessageEndingWith(".");
        }
    }

    /** What comes of answering just what is asked: truly where the truth is known, and else in every offered way. */
    private static Stream<Statement> outcomes(RandomStatement written, Map<String, String> answers) {
        Statement statement = StatementReader.read(written.bytes(), Answers.of(answers));
        if (statement.questions().isEmpty()) {
            return Stream.of(statement);
        }
        Question question = statement.questions().get(0);
        assertThat(answers).doesNotContainKey(question.id());
        return question.options().stream()
                .filter(option -> option.equals(written.truth().getOrDefault(question.id(), option)))
                .flatMap(option -> {
                    Map<String, String> more = new HashMap<>(answers);
                    more.put(question.id(), option);
                    return outcomes(written, more);
                });
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] file = random.nextBoolean() ? whole : Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
        for (int left = random.nextInt(12); left > 0; left--) {
            int at = random.nextInt(file.length);
            switch (random.nextInt(3)) {
                case 0 -> file[at] = (byte) random.nextInt();
                case 1 -> file[at] = TROUBLE[random.nextInt(TROUBLE.length)];
                default -> System.arraycopy(file, 0, file, at, random.nextInt(Math.min(40, file.length - at) + 1));
            }
        }
        return file;
    }

    private static String text(RandomStatement written) {
        return new String(written.bytes(), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .replace('\r', '\n');
    }
}
