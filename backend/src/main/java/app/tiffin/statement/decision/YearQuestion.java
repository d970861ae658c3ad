package app.tiffin.statement.decision;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import java.util.List;
import java.util.stream.IntStream;

/** Asks in which year the newest row is, where the dates have none. */
public final class YearQuestion {

    private static final int YEARS_OFFERED = 3;

    private YearQuestion() {}

    /** The years to offer when the file names none, the newest first. */
    public static List<Integer> yearsUpTo(int last) {
        return IntStream.range(0, YEARS_OFFERED).mapToObj(ago -> last - ago).toList();
    }

    public static Question of(String reason, List<Integer> years) {
        return new Question(
                Answers.YEAR,
                reason + " In which year is the newest row?",
                years.stream()
                        .map(String::valueOf)
                        .map(year -> new Question.PossibleAnswer(year, year, List.of()))
                        .toList());
    }
}
