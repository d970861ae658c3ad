package app.tiffin.lunchmoney;

import app.tiffin.budget.Budget;
import app.tiffin.lunchmoney.ConnectionState.ConnectionStatus;
import app.tiffin.lunchmoney.LunchMoneyException.TokenRefused;
import app.tiffin.quota.Gate;
import app.tiffin.quota.Lane;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import io.micronaut.json.JsonMapper;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Holds the token in force: the environment's, or else the one that the user entered. */
@Singleton
public final class TokenConnection implements Connection, AutoCloseable {

    /** The flag by which the demo says that its budget is the sandbox. It is no setting for users. */
    public static final String SANDBOX = "tiffin.sandbox";

    private static final URI LUNCH_MONEY = URI.create("https://api.lunchmoney.dev/v2");
    private static final Duration STATE_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    /** A page that keeps asking about a bad token must not eat the quota. */
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(15);

    private final Transport transport;
    private final JsonMapper json;
    private final Gate gate;
    private final Clock clock;
    private final TokenFile file;
    private final Optional<String> environmentToken;
    private final boolean sandbox;
    private @Nullable Client client;
    private @Nullable TokenCheck check;

    public TokenConnection(Variables variables, DataFolder folder, Gate gate, JsonMapper json, Clock clock) {
        this.json = json;
        this.gate = gate;
        this.clock = clock;
        this.file = new TokenFile(folder.path().resolve("lunchmoney-token"));
        this.environmentToken = variables.text("LUNCHMONEY_TOKEN");
        this.sandbox = variables.flag(SANDBOX);
        this.transport =
                new Transport(variables.url("LUNCHMONEY_URL").orElse(LUNCH_MONEY), variables, Transport.TIMEOUT);
    }

    @Override
    public LunchMoney foreground() {
        return client();
    }

    @Override
    public LunchMoney background() {
        return client().in(Lane.BACKGROUND);
    }

    /** Checks a token with Lunch Money. Only if it is good is it stored and put in force. */
    public Budget connect(String text) {
        if (environmentToken.isPresent()) {
            throw new LunchMoneyException.Refused(
                    "The token is set by LUNCHMONEY_TOKEN. Change it there, or unset it to enter one here.");
        }
        Token token = new Token(text.strip());
        Client candidate = clientFor(token);
        TokenCheck attempt = TokenCheck.start(candidate, clock.instant());
        try {
            Budget budget = attempt.await(CONNECT_TIMEOUT);
            adopt(token, candidate);
            return budget;
        } finally {
            attempt.answer().cancel(true);
        }
    }

    public boolean hasTokenWith(String sha256) {
        return environmentToken
                .or(file::read)
                .map(DigestUtils::sha256Hex)
                .filter(sha256::equals)
                .isPresent();
    }

    /** Answers within a few seconds. While all is well it costs no request but the first. */
    public ConnectionState state() {
        Optional<Budget> budget = Optional.empty();
        try {
            Client current = client();
            budget = current.cache().knownBudget();
            if (budget.isEmpty() || current.api().lastFailure().isPresent()) {
                budget = Optional.of(checked(current));
            }
            return state(ConnectionStatus.CONNECTED, budget, null);
        } catch (TokenRefused refused) {
            ConnectionStatus state =
                    Token.MISSING.equals(refused.getMessage()) ? ConnectionStatus.NO_TOKEN : ConnectionStatus.REFUSED;
            return state(state, budget, refused.getMessage());
        } catch (LunchMoneyException other) {
            return state(ConnectionStatus.UNREACHABLE, budget, other.getMessage());
        }
    }

    /** Prefers the result of the latest request to that of a check which is still waiting, or ended a while ago. */
    private Budget checked(Client current) {
        try {
            recentCheck(current).await(STATE_TIMEOUT);
        } catch (LunchMoneyException failure) {
            if (current.cache().knownBudget().isEmpty()
                    && current.api().lastFailure().isEmpty()) {
                throw failure;
            }
        }
        current.api().lastFailure().ifPresent(lastFailure -> {
            throw lastFailure;
        });
        return current.budget();
    }

    private ConnectionState state(ConnectionStatus state, Optional<Budget> budget, @Nullable String message) {
        return new ConnectionState(
                state, budget.map(Budget::name).orElse(null), environmentToken.isPresent(), sandbox, message);
    }

    private synchronized TokenCheck recentCheck(Client current) {
        Instant now = clock.instant();
        if (check == null
                || (check.answer().isDone() && now.isAfter(check.startedAt().plus(BETWEEN_CHECKS)))) {
            check = TokenCheck.start(current, now);
        }
        return check;
    }

    private synchronized Client client() {
        if (client == null) {
            String text = environmentToken.or(file::read).orElseThrow(() -> new TokenRefused(Token.MISSING));
            client = clientFor(new Token(text));
        }
        return client;
    }

    private synchronized void adopt(Token token, Client checked) {
        file.write(token);
        client = checked;
        check = null;
    }

    private Client clientFor(Token token) {
        return new Client(new ApiCaller(transport, json, gate, token), new BudgetCache(clock), Lane.FOREGROUND);
    }

    @PreDestroy
    @Override
    public void close() {
        transport.close();
    }
}
