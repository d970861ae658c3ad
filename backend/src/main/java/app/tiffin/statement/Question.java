package app.tiffin.statement;

import java.util.List;

/** What the user must settle. The possible answers come with the best guess first. */
public record Question(String id, String text, List<PossibleAnswer> readings) {

    /**
     * One possible answer.
     *
     * @param option the answer as a program gives it
     * @param label the answer in words
     * @param examples a few of the user's own rows, read this way
     */
    public record PossibleAnswer(String option, String label, List<String> examples) {}

    public List<String> options() {
        return readings.stream().map(PossibleAnswer::option).toList();
    }
}
