package app.tiffin.http.budget;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.NewRule;
import app.tiffin.imports.RuleEditor;
import app.tiffin.imports.WaitingPreviews;
import app.tiffin.memory.Rule;
import app.tiffin.text.Amounts;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/rules")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "memory")
class RulesController {

    @Serdeable
    @Schema(name = "Rule")
    record RuleView(
            long id,
            @Nullable String payeeContains,
            @Nullable String payeeEquals,
            @Nullable String minAmount,
            @Nullable String maxAmount,
            @Nullable String account,
            @Nullable Long categoryId,
            @Nullable String categoryName,
            @Nullable String payee,
            List<String> tags,
            boolean exclude) {

        static RuleView of(Rule rule) {
            return new RuleView(
                    requireNonNull(rule.id()),
                    rule.payeeContains(),
                    rule.payeeEquals(),
                    rule.minAmount() == null ? null : Amounts.text(rule.minAmount()),
                    rule.maxAmount() == null ? null : Amounts.text(rule.maxAmount()),
                    rule.account(),
                    rule.categoryId(),
                    rule.categoryName(),
                    rule.payee(),
                    rule.tags(),
                    rule.exclude());
        }
    }

    @Serdeable
    @Schema(name = "RuleList")
    record RuleList(List<RuleView> rules) {}

    private final RuleEditor rules;
    private final WaitingPreviews previews;

    RulesController(RuleEditor rules, WaitingPreviews previews) {
        this.previews = previews;
        this.rules = rules;
    }

    /** Lists the rules, the newest first. Where two disagree, the newer one wins. */
    @Get
    RuleList listRules() {
        return new RuleList(rules.newestFirst().stream().map(RuleView::of).toList());
    }

    /**
     * Adds a rule, and plans the waiting previews again.
     *
     * @param wait Whether the reply waits for those previews, for at most 20 seconds.
     */
    @Post
    @Status(HttpStatus.CREATED)
    RuleView addRule(@Body NewRule rule, @QueryValue(defaultValue = "true") boolean wait) {
        Rule added = rules.add(rule);
        awaitPreviewsIf(wait);
        return RuleView.of(added);
    }

    /** Replaces a rule, which keeps its rank, and plans the waiting previews again. */
    @Put("/{id}")
    RuleView replaceRule(long id, @Body NewRule rule, @QueryValue(defaultValue = "true") boolean wait) {
        Rule replaced = rules.replace(id, rule);
        awaitPreviewsIf(wait);
        return RuleView.of(replaced);
    }

    /** Deletes a rule, and plans the waiting previews again. */
    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void deleteRule(long id, @QueryValue(defaultValue = "true") boolean wait) {
        rules.delete(id);
        awaitPreviewsIf(wait);
    }

    private void awaitPreviewsIf(boolean wait) {
        if (wait) {
            previews.awaitPlans();
        }
    }
}
