package app.tiffin.statement.resolve;

import app.tiffin.statement.Question;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Spelled;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The user's own rows, as a question shows them. */
final class Examples {

    private static final int DESCRIPTION_LENGTH = 40;

    private Examples() {}

    static String of(String description, String reading) {
        return description.isEmpty() ? reading : Cells.shortened(description, DESCRIPTION_LENGTH) + ": " + reading;
    }

    /** A question that shows a few of the rows under each answer. */
    static <T extends Spelled, R> Question question(
            String id,
            String text,
            List<T> options,
            Function<T, String> label,
            List<R> rows,
            BiFunction<R, T, String> reading) {
        List<Question.PossibleAnswer> answers = new ArrayList<>();
        for (T option : options) {
            Stream<String> examples = rows.stream().limit(Decision.EXAMPLES).map(row -> reading.apply(row, option));
            answers.add(new Question.PossibleAnswer(option.id(), label.apply(option), examples.toList()));
        }
        return new Question(id, text, answers);
    }

    static String inWords(LocalDate day) {
        return day.getDayOfMonth() + " " + capitalised(day.getMonth().name().toLowerCase(Locale.ROOT)) + " "
                + day.getYear();
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
