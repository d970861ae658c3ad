package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A doubt that the user must settle before the import is ready. The best guess comes first. */
@Serdeable
@Schema(name = "Question")
public record OpenQuestion(String id, String text, List<String> options, List<ExplainedOption> readings) {

    /** One option in words, with a few of the user's own rows read that way. */
    @Serdeable
    @Schema(name = "Reading")
    public record ExplainedOption(String option, String label, List<String> examples) {}

    public static OpenQuestion of(String id, String text, List<ExplainedOption> readings) {
        return new OpenQuestion(
                id, text, readings.stream().map(ExplainedOption::option).toList(), readings);
    }
}
