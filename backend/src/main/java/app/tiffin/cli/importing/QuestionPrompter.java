package app.tiffin.cli.importing;

import app.tiffin.cli.inspect.AnswerOptions;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.OpenQuestion.ExplainedOption;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.ImportView;
import app.tiffin.statement.Answers;
import app.tiffin.text.Counted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Asks the user an import's open questions or, without a terminal, prints the flags that answer them. */
record QuestionPrompter(Terminal terminal, boolean mayCreate) {

    private static final String ACCOUNT = "account";

    /** One question at a time, since an answer may settle the next. Returns the change to make. */
    Map<String, ?> answerFirst(ImportView view) {
        if (!terminal.isInteractive()) {
            view.questions().forEach(question -> nameFlags(question, view));
            throw new CannotProceed("Nothing was sent. Answer with the flags above, or run this on a terminal.");
        }
        OpenQuestion question = view.questions().get(0);
        terminal.say("  " + question.text());
        if (question.id().equals(Answers.PASSWORD)) {
            return Map.of(
                    question.id(),
                    terminal.askSecret("  Password (Enter leaves this file):")
                            .filter(typed -> !typed.isEmpty())
                            .orElseThrow(QuestionPrompter::unanswered));
        }
        if (!question.id().equals(ACCOUNT)) {
            return Map.of(question.id(), choose(question.readings()));
        }
        List<Route> open = unplaced(view);
        if (takesOneAccount(view)) {
            return Map.of(ACCOUNT, choose(accountsFor(open.get(0), question)));
        }
        Map<String, String> accounts = new HashMap<>();
        for (Route route : open) {
            terminal.say("  \"" + route.name() + "\", " + Counted.rows(route.rows()) + ":");
            accounts.put(route.name(), choose(accountsFor(route, question)));
        }
        return Map.of("accounts", accounts);
    }

    private List<ExplainedOption> accountsFor(Route route, OpenQuestion question) {
        List<ExplainedOption> accounts = new ArrayList<>(question.readings());
        accounts.sort(Comparator.comparing(account -> !account.option().equals(route.suggestion())));
        if (mayCreate && !route.name().isEmpty()) {
            accounts.add(new ExplainedOption("create", "A new account of this name", List.of()));
        }
        return accounts;
    }

    /** There is no default answer, since a user could accept a wrong guess with Enter without reading it. */
    private String choose(List<ExplainedOption> readings) {
        for (int index = 0; index < readings.size(); index++) {
            terminal.say("    " + (index + 1) + ") " + readings.get(index).label());
            readings.get(index).examples().forEach(example -> terminal.say("         " + example));
        }
        while (!readings.isEmpty()) {
            String typed = terminal.ask("  Which, from 1 to " + readings.size() + " (q leaves this file)?")
                    .orElse("q");
            int number = typed.matches("\\d{1,4}") ? Integer.parseInt(typed) : 0;
            if (number >= 1 && number <= readings.size()) {
                return readings.get(number - 1).option();
            }
            if (typed.equalsIgnoreCase("q")) {
                break;
            }
        }
        throw unanswered();
    }

    private static CannotProceed unanswered() {
        return new CannotProceed("Nothing was sent, since a question is unanswered.");
    }

    private void nameFlags(OpenQuestion question, ImportView view) {
        terminal.say("  " + question.text());
        if (question.id().equals(Answers.PASSWORD)) {
            terminal.say("    --password TEXT");
        } else if (!question.id().equals(ACCOUNT)) {
            String flag = AnswerOptions.flagFor(question.id());
            question.readings()
                    .forEach(each -> terminal.say("    " + flag + " " + each.option() + "   " + each.label()));
        } else if (takesOneAccount(view)) {
            terminal.say("    --account NAME");
        } else {
            unplaced(view).forEach(route -> terminal.say("    --map-account \"" + route.name() + "=NAME\""));
            terminal.say("    or --create-accounts, or --account NAME for the whole file");
        }
    }

    private static boolean takesOneAccount(ImportView view) {
        String only = view.accounts().size() == 1 ? view.accounts().get(0).name() : null;
        // An account number is not offered as a name to map, or to create an account with.
        return only != null && (only.isEmpty() || only.matches(".*\\d{4}"));
    }

    private static List<Route> unplaced(ImportView view) {
        return view.accounts().stream().filter(Route::needsAccount).toList();
    }
}
