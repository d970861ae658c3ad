package app.tiffin.statement;

import java.util.List;
import java.util.Map;

/**
 * How a file is laid out.
 *
 * @param fingerprint the same for every export with this header, however it was saved; the format's id where a
 *     file has no columns
 * @param summary what was understood, in a sentence
 * @param answers each part of the layout that applies to the format,
 *     by its id in {@link Answers}, as the answer that would choose it
 */
public record Layout(
        String fingerprint,
        String summary,
        boolean provedByBalance,
        Map<String, String> answers,
        List<ColumnUse> columns) {

    /**
     * One column of the table.
     *
     * @param header empty where the file has none
     * @param role as the {@code columns} answer spells it
     * @param samples its first few values
     */
    public record ColumnUse(String header, String role, List<String> samples) {}
}
