package app.tiffin.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;

record SandboxResponse(int status, @Nullable JsonObject body) {

    static final SandboxResponse NO_CONTENT = new SandboxResponse(204, null);

    static SandboxResponse ok(JsonObject body) {
        return new SandboxResponse(200, body);
    }

    static SandboxResponse created(JsonObject body) {
        return new SandboxResponse(201, body);
    }

    static SandboxResponse error(int status, String reason) {
        return errors(status, List.of(fault(reason)));
    }

    static JsonObject fault(String reason) {
        return JsonObject.of("errMsg", reason);
    }

    static SandboxResponse errors(int status, List<JsonObject> faults) {
        String message = switch (status) {
            case 401 -> "Unauthorized";
            case 404 -> "Not Found";
            case 429 -> "Too Many Requests";
            default -> "Request Validation Failure";
        };
        return new SandboxResponse(status, JsonObject.of("message", message).with("errors", faults));
    }
}
