package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/**
 * How the file was read.
 *
 * @param fingerprint the same for every export with this header
 * @param remembered whether the user has confirmed this layout for this account before
 * @param answers every part of the layout, as the answer that would choose it
 * @param chosen the ids of those answers that the user gave, now or earlier
 *
 */
@Serdeable
public record FileLayout(
        String fingerprint,
        String summary,
        boolean provedByBalance,
        boolean remembered,
        Map<String, String> answers,
        List<String> chosen,
        List<FileColumn> columns,
        String format) {

    /** For an import that has no file. */
    public static final FileLayout OF_A_FIX =
            new FileLayout("", "", false, false, Map.of(), List.of(), List.of(), "fix");

    @Serdeable
    @Schema(name = "Column")
    public record FileColumn(String header, String role, List<String> samples) {}
}
