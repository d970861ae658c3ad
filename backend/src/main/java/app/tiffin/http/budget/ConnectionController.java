package app.tiffin.http.budget;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.ImportControls;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.ConnectionState;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.lunchmoney.TokenConnection;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/connection")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "budget")
class ConnectionController {

    /**
     * Whether Tiffin can reach a budget. The token is never shown.
     *
     * @param sandbox True in the demo, whose budget is not the user's.
     */
    @Serdeable
    @Schema(name = "Connection")
    record ConnectionView(
            @Schema(
                    type = "string",
                    allowableValues = {"no_token", "connected", "refused", "unreachable"})
            String state,

            @Nullable String budgetName,
            boolean tokenFromEnvironment,
            boolean sandbox,
            @Nullable String message) {}

    @Serdeable
    @Schema(name = "NewToken")
    record NewToken(String token) {

        @Override
        public String toString() {
            return "NewToken[hidden]";
        }
    }

    private final TokenConnection connection;
    private final ImportControls controls;

    ConnectionController(TokenConnection connection, ImportControls controls) {
        this.connection = connection;
        this.controls = controls;
    }

    /** Shows whether there is a token, and which budget it opens. */
    @Get
    ConnectionView getConnection() {
        ConnectionState state = connection.state();
        return new ConnectionView(
                state.state().name().toLowerCase(Locale.ROOT),
                state.budgetName(),
                state.tokenFromEnvironment(),
                state.sandbox(),
                state.message());
    }

    /** Lets a command tell by its SHA-256 whether it was given the service's token. It is no part of the published API. */
    @Get("/token")
    @Hidden
    HttpStatus compareToken(@Header("If-Match") String digest) {
        return connection.hasTokenWith(digest) ? HttpStatus.NO_CONTENT : HttpStatus.PRECONDITION_FAILED;
    }

    /** Checks an access token and stores it. Imports that were waiting for one go on. */
    @Put
    ConnectionView connect(@Body NewToken body) {
        if (connection.state().tokenFromEnvironment()) {
            throw Refusal.conflict("The token is set by LUNCHMONEY_TOKEN. Change it there, and start Tiffin again.");
        }
        try {
            connection.connect(body.token());
        } catch (LunchMoneyException.TokenRefused refused) {
            throw Refusal.invalid(requireNonNull(refused.getMessage()));
        }
        controls.resumeAfterNewToken();
        return getConnection();
    }
}
