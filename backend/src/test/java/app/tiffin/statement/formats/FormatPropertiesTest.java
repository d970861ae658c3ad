package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Problem;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes random statements in each format and reads them back: whole, cut off, and damaged. */
class FormatPropertiesTest {

    private static final int SEEDS = Integer.getInteger("seeds", 60);

    static Stream<Arguments> writers() {
        BiFunction<List<Payment>, Random, byte[]> poi = PoiFiles::xls;
        return Stream.concat(
                Stream.of(FormatWriter.values()).map(format -> {
                    BiFunction<List<Payment>, Random, byte[]> own = format::write;
                    return Arguments.argumentSet(format.name(), own);
                }),
                Stream.of(Arguments.argumentSet("XLS by POI", poi)));
    }

    @ParameterizedTest
    @MethodSource("writers")
    void whatIsWrittenIsReadBack(BiFunction<List<Payment>, Random, byte[]> writer) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = random(seed);
            List<Payment> payments = Payment.random(random);
            byte[] file = writer.apply(payments, random);
            Statement statement = StatementReader.read(file, Answers.NONE);

            assertThat(rowsOf(statement)).as("seed %d", seed).isEqualTo(shown(payments));
            assertThat(StatementReader.read(file, Answers.of(statement.layout().answers()))
                            .rows())
                    .isEqualTo(statement.rows());
        }
    }

    @ParameterizedTest
    @MethodSource("writers")
    void aCutLosesNoRowInSilenceAndChangesNoAmount(BiFunction<List<Payment>, Random, byte[]> writer) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = random(seed);
            List<Payment> payments = Payment.random(random);
            byte[] whole = writer.apply(payments, random);
            byte[] file = Arrays.copyOf(whole, random.nextInt(whole.length));
            Statement statement = readOrRefuse(file);
            // QIF has no mark for its end, so a cut between two records cannot be seen.
            if (statement == null || new String(file, StandardCharsets.UTF_8).matches("(?s)!Type.*\\^\\s*")) {
                continue;
            }
            List<BigDecimal> amounts =
                    statement.rows().stream().map(row -> row.amount().abs()).toList();
            assertThat(payments.stream().map(payment -> payment.amount().abs()))
                    .as("seed %d", seed)
                    .containsSequence(amounts);
            assertThat(amounts.size() == payments.size()
                            || !statement.problems().isEmpty())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("writers")
    void damageLosesNoRowInSilence(BiFunction<List<Payment>, Random, byte[]> writer) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = random(seed);
            List<Payment> payments = Payment.random(random);
            byte[] file = writer.apply(payments, random);
            for (int hits = random.nextInt(1, 6); hits > 0; hits--) {
                file[random.nextInt(file.length)] =
                        random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt();
            }
            Statement statement = readOrRefuse(file);
            if (statement != null && statement.problems().isEmpty()) {
                assertThat(statement.rows().size() + statement.skipped().size())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(payments.size());
            }
        }
    }

    private static @Nullable Statement readOrRefuse(byte[] file) {
        try {
            Statement statement = StatementReader.read(file, Answers.NONE);
            assertThat(Stream.concat(
                            statement.rows().stream().map(Row::line),
                            statement.problems().stream().map(Problem::line)))
                    .doesNotHaveDuplicates();
            return statement;
        } catch (UnreadableStatementException refusal) {
            assertThat(refusal).hasMessageEndingWith(".");
            return null;
        }
    }

    /** Spreads the seeds, because neighbouring ones give similar first numbers. */
    private static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static List<String> shown(List<Payment> payments) {
        return payments.stream().map(Payment::shown).toList();
    }
}
