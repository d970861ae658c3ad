package app.tiffin.lunchmoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.MonthEnd;
import app.tiffin.budget.Transaction;
import app.tiffin.sandbox.Captured.Exchange;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.RateLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.text.Amounts;
import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport;
import com.atlassian.oai.validator.report.ValidationReport.Level;
import com.sun.net.httpserver.HttpExchange;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the client's requests and the sandbox's replies against Lunch Money's own OpenAPI file. */
class ContractTest extends ClientAgainstSandbox {

    private static final Path SPEC = Path.of("contract/node_modules/@lunch-money/v2-api-spec/lunch-money-api-v2.yaml");

    private static final OpenApiInteractionValidator VALIDATOR = OpenApiInteractionValidator.createForSpecificationUrl(
                    SPEC.toUri().toString())
            .withLevelResolver(LevelResolver.create()
                    // Stops the validator from closing the objects that the file leaves open; closed ones stay so.
                    .withLevel("validation.schema.additionalProperties", Level.IGNORE)
                    .withLevel("validation.request.parameter.query.unexpected", Level.ERROR)
                    .build())
            .build();

    @Test
    void everyReadFitsTheSpecification() {
        budget.split(typeIn("-9"));

        lunchMoney.accounts();
        lunchMoney.categories();
        lunchMoney.recurringItems(DAY.minusMonths(2), DAY.plusMonths(1));

        listed(savings);
        lunchMoney.transactions(synced, DAY, DAY, any -> {});
        lunchMoney.changedTransactions(Instant.parse("2026-01-01T10:00:00.123456789Z"), any -> {});

        assertThat(captured.exchanges()).hasSize(8);
        assertThat(violations()).isEmpty();
    }

    /** The file forbids the nulls that Lunch Money's final types ask for, to clear a part's category or notes. */
    @Test
    void aSplitAndItsUndoFitTheSpecification() {
        long id = typeIn("-9");

        assertThat(lunchMoney.split(
                        id,
                        List.of(
                                new NewPart(new BigDecimal("-7"), null, "Most"),
                                new NewPart(new BigDecimal("-2"), null, null))))
                .isEmpty();
        assertThat(lunchMoney.findOne(id).orElseThrow().parts())
                .extracting(Amounts::text)
                .containsExactly("-7.00", "-2.00");
        lunchMoney.unsplit(id);
        assertThat(lunchMoney.setNotes(lunchMoney.findOne(id).orElseThrow().transaction(), "Whole"))
                .isEmpty();
        assertThat(violations()).allMatch(each -> each.contains("Instance type (null)"));
    }

    @Test
    void everyWriteFitsTheSpecification() {
        long tag = lunchMoney.createTag("trip").id();
        lunchMoney.createGroup("Extras", CategoryFlags.INCOME, List.of("Tips"));
        lunchMoney.createCategory("Bonus", CategoryFlags.INCOME, budget.categoryId("Extras"));
        long category = budget.categoryId("Bonus");
        long bill = budget.addMonthlyBill(SandboxBudget.CHECKING, "2026-01-05", "Club", "-1", "Bonus");
        NewTransaction full = new NewTransaction(
                "a",
                checking,
                DAY,
                new BigDecimal("-1E+3"),
                "eur",
                "Café",
                "CAFE 1",
                "note",
                category,
                bill,
                List.of(tag));

        lunchMoney.createAccount(
                "A name that is much too long for a manual account to have",
                "eur",
                AccountType.LOAN,
                Balance.on(LocalDate.of(2026, 3, 1), BigDecimal.ZERO));
        lunchMoney.setBalance(
                account(card), new Balance(new BigDecimal("-1.5"), Instant.parse("2026-10-31T00:00:00Z")));
        lunchMoney.setBalance(account(card), new Balance(BigDecimal.ZERO, null));
        insert(full);
        insert(full, row("b", synced, "12.3456"));
        lunchMoney.delete(List.of(budget.imported().get(0).id()));
        lunchMoney.refresh();
        lunchMoney.tags();

        assertThat(captured.exchanges())
                .allMatch(each -> each.http().getResponseCode() < 300)
                .hasSize(17);
        assertThat(violations()).isEmpty();
    }

    @Test
    void removingWhatASelfTestMadeFitsTheSpecification() {
        lunchMoney.createTag("Trial");
        lunchMoney.createCategory("Trial", CategoryFlags.TRANSFER, null);
        lunchMoney.createAccount("Trial", "usd", AccountType.CASH, Balance.on(DAY, BigDecimal.ZERO));

        lunchMoney.removeAllNamed("Trial");

        assertThat(captured.exchanges())
                .filteredOn(each -> each.http().getResponseCode() == 204)
                .hasSize(3);
        assertThat(violations()).isEmpty();
    }

    @Test
    void everyLookupAndUpdateFitsTheSpecification() {
        insert(row("a", checking, "-40"));
        long id = budget.imported().get(0).id();

        lunchMoney.storedTransactions(checking, any -> {});
        Transaction found = transaction(id);
        lunchMoney.find(Set.of(1L));
        lunchMoney.setAmount(found, new BigDecimal("-48"), false);
        lunchMoney.setCategories(Map.of(found, Optional.of(budget.addCategory("Tips"))));
        lunchMoney.setCategories(Map.of(found, Optional.empty()));

        assertThat(captured.exchanges())
                .extracting(each -> each.http().getResponseCode())
                .containsExactly(201, 200, 200, 404, 201, 200, 200);
        assertThat(violations()).isEmpty();
    }

    /** The file has {@code date} where Lunch Money's own documentation has {@code month}. */
    @Test
    void monthEndsFitTheSpecificationButForTheNameOfTheMonth() {
        Account owed = account(card);
        YearMonth march = YearMonth.of(2026, 3);

        lunchMoney.setMonthEnds(owed, Map.of(march, new BigDecimal("-120.50")));
        MonthEnd written = lunchMoney.monthEnds(owed).orElseThrow().get(march);
        lunchMoney.deleteMonthEnd(written);

        assertThat(written.amount()).isEqualByComparingTo("-120.50");
        assertThat(lunchMoney.monthEnds(owed)).hasValue(Map.of());
        assertThat(violations()).allMatch(each -> each.contains("\"month\"") || each.contains("\"date\""));
    }

    @Test
    void theListedCurrenciesAreThoseOfTheSpecification() {
        List<?> listed = new OpenAPIV3Parser()
                .read(SPEC.toUri().toString())
                .getComponents()
                .getSchemas()
                .get("currencyEnum")
                .getEnum();

        assertThat(ListedCurrencies.CODES).isEqualTo(Set.copyOf(listed));
        assertThat(ListedCurrencies.problemWith("zwg", "usd").orElseThrow()).contains("ZWG");
        assertThat(ListedCurrencies.problemWith("zwg", "zwg")).isEmpty();
    }

    @Test
    void everyRefusalFitsTheSpecification() {
        long split = typeIn("-9");
        budget.split(split);
        faults.refuseAmount("-7");

        insert(row("a", checking, "-7"));
        lunchMoney.delete(List.of(1L, split));
        faults.revokeToken();
        assertThatThrownBy(lunchMoney::budget).isInstanceOf(LunchMoneyException.TokenRefused.class);
        faults.restoreToken();
        stop();
        start(new RateLimit(1, Duration.ofSeconds(30)));
        LunchMoney neighbour = connection(Sandbox.TOKEN).background();
        neighbour.budget();
        insert(row("a", checking, "-1"));

        assertThat(captured.exchanges())
                .extracting(each -> each.http().getResponseCode())
                .containsExactly(400, 404, 400, 401, 200, 429);
        assertThat(violations()).isEmpty();
    }

    @Test
    void theValidatorNoticesABadRequestAndABadReply() {
        faults.on(
                "POST /transactions",
                Faults.reply(201, "{\"transactions\": [], \"skipped_duplicates\": [], \"extra\": 1}"));

        insert(row("x".repeat(76), checking, "-1"));

        assertThat(String.join("\n", violations())).contains("external_id", "extra");
    }

    /** The validator reads a parameter whose schema is a choice as JSON, in which a string needs quotes. */
    private static String forValidator(String name, String value) {
        return name.equals("updated_since") ? '"' + value + '"' : value;
    }

    private List<String> violations() {
        return captured.exchanges().stream().flatMap(ContractTest::violations).toList();
    }

    private static Stream<String> violations(Exchange exchange) {
        HttpExchange http = exchange.http();
        SimpleRequest.Builder request = new SimpleRequest.Builder(
                http.getRequestMethod(), http.getRequestURI().getPath());
        http.getRequestHeaders().forEach(request::withHeader);
        new QueryStringDecoder(http.getRequestURI())
                .parameters()
                .forEach((name, values) -> request.withQueryParam(name, forValidator(name, values.get(0))));
        SimpleResponse.Builder response = SimpleResponse.Builder.status(http.getResponseCode());
        http.getResponseHeaders().forEach(response::withHeader);
        ValidationReport report = VALIDATOR.validate(
                request.withBody(exchange.request()).build(),
                response.withBody(exchange.reply()).build());
        return report.getMessages().stream()
                .filter(message -> message.getLevel() == Level.ERROR)
                .map(message -> http.getRequestURI() + ": " + message);
    }
}
