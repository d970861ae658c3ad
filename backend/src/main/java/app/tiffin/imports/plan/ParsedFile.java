package app.tiffin.imports.plan;

import app.tiffin.budget.AccountType;
import app.tiffin.memory.KnownLayout;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A file read with the user's answers, and with those they gave for its layout before.
 * @param file reads it with some answers
 * @param given the answers that it was read with
 * @param chosen the ids of the answers that are the user's word rather than Tiffin's guess
 * @param remembered whether a commit has confirmed its layout for its account
 */
record ParsedFile(
        Function<Answers, Statement> file,
        Statement statement,
        Map<String, String> given,
        Set<String> chosen,
        boolean remembered) {

    /**
     * The answers that are remembered, because they depend on the bank. An encoding or a delimiter depends on how one
     * file was saved.
     */
    private static final Set<String> LASTING =
            Set.of(Answers.COLUMNS, Answers.SIGN, Answers.DATE_ORDER, Answers.DECIMAL_MARK);

    private static final int FEW_ROWS = 5;

    static ParsedFile of(Function<Answers, Statement> file, Map<String, String> answers) {
        return new ParsedFile(file, file.apply(Answers.of(answers)), answers, answers.keySet(), false);
    }

    /** The type of a card or a loan is evidence of what its file's signs mean. */
    ParsedFile forAccountOf(AccountType type) {
        return type.isOwed() && !given.containsKey(Answers.ACCOUNT_TYPE)
                ? with(Answers.ACCOUNT_TYPE, type.word()).orElse(this)
                : this;
    }

    /** One header can mean different things in two accounts, so only this account's layout counts. */
    ParsedFile recalling(List<KnownLayout> known, Routing routing) {
        String account =
                routing.onlyAccount().map(only -> only.ref().toString()).orElse(null);
        return known.stream()
                .filter(layout -> account != null && account.equals(layout.account()))
                .findFirst()
                .or(() -> known.stream()
                        .filter(layout -> layout.account() == null && routing.fileNamesAccounts())
                        .findFirst())
                .map(layout -> recalling(layout, known))
                .orElse(this);
    }

    private ParsedFile recalling(KnownLayout layout, List<KnownLayout> known) {
        Set<String> everChosen = new HashSet<>(chosen);
        everChosen.addAll(layout.chosen());
        ParsedFile best = new ParsedFile(
                file,
                statement,
                given,
                everChosen,
                known.stream().anyMatch(each -> each.id() != null && Objects.equals(each.account(), layout.account())));
        // In this order, an answer can only raise questions that come later in the list.
        for (String id :
                List.of(Answers.ENCODING, Answers.COLUMNS, Answers.DATE_ORDER, Answers.DECIMAL_MARK, Answers.SIGN)) {
            String earlier = layout.answers().get(id);
            if (earlier != null && !given.containsKey(id)) {
                best = best.recalling(id, earlier);
            }
        }
        return best;
    }

    private ParsedFile recalling(String id, String earlier) {
        boolean settlesDoubt = statement.questions().stream()
                .anyMatch(question -> question.id().equals(id)
                        && (id.equals(Answers.COLUMNS) || question.options().contains(earlier)));
        // A file that settles a part of its layout by itself does not list it, and is not overruled there.
        boolean overrules = LASTING.contains(id)
                && statement.layout().answers().containsKey(id)
                && (chosen.contains(id) || (id.equals(Answers.SIGN) && isQuietMonth()))
                && !earlier.equals(statement.layout().answers().get(id));
        if (!settlesDoubt && !overrules) {
            return this;
        }
        return with(id, earlier)
                .filter(other -> settlesDoubt || other.fitsAsWellAs(this))
                .orElse(this);
    }

    /** A few rows that all go one way may be a card's refunds, and say less about its signs than an earlier file did. */
    private boolean isQuietMonth() {
        List<Row> rows = statement.rows();
        return rows.size() <= FEW_ROWS
                && rows.stream().map(row -> row.amount().signum()).distinct().count() == 1;
    }

    private Optional<ParsedFile> with(String id, String answer) {
        Map<String, String> answers = new HashMap<>(given);
        answers.put(id, answer);
        try {
            return Optional.of(new ParsedFile(file, file.apply(Answers.of(answers)), answers, chosen, remembered));
        } catch (UnreadableStatementException doesNotFit) {
            return Optional.empty();
        }
    }

    /**
     * A remembered answer is dropped if it fits this file worse, since the bank or a spreadsheet may have changed the
     * format.
     */
    private boolean fitsAsWellAs(ParsedFile other) {
        return statement.problems().size() <= other.statement.problems().size()
                && (statement.layout().provedByBalance()
                        || !other.statement.layout().provedByBalance());
    }
}
