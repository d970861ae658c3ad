package app.tiffin.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;

record Answer(int status, @Nullable Json body) {

    static final Answer NO_CONTENT = new Answer(204, null);

    static Answer ok(Json body) {
        return new Answer(200, body);
    }

    static Answer created(Json body) {
        return new Answer(201, body);
    }

    static Answer error(int status, String reason) {
        return errors(status, List.of(fault(reason)));
    }

    static Json fault(String reason) {
        return Json.of("errMsg", reason);
    }

    static Answer errors(int status, List<Json> faults) {
        String message = switch (status) {
            case 401 -> "Unauthorized";
            case 404 -> "Not Found";
            case 429 -> "Too Many Requests";
            default -> "Request Validation Failure";
        };
        return new Answer(status, Json.of("message", message).with("errors", faults));
    }
}
