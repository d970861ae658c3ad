package app.tiffin.statement;

import java.util.List;
import java.util.Map;

/**
 * How a file is laid out.
 *
 * @param fingerprint the same for every export with this header, however it was saved
 * @param summary what was understood, in a sentence
 * @param answers every part of the layout by its id in {@link Answers}, as the answer that would choose it
 */
public record Layout(
        String fingerprint,
        String summary,
        boolean provedByBalance,
        Map<String, String> answers,
        List<Column> columns) {

    /**
     * One column of the table.
     *
     * @param header empty where the file has none
     * @param role as the {@code columns} answer spells it
     * @param samples its first few values
     */
    public record Column(String header, String role, List<String> samples) {}
}
