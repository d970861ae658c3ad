package app.tiffin.hosted;

import static org.awaitility.Awaitility.await;

import app.tiffin.sandbox.Sandbox;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The owner's requests to a service that has a sandbox for its budget. */
public record OwnerRequests(URI url) {

    public static Map<String, String> environment(Path data, Sandbox sandbox, String... further) {
        Map<String, String> environment = Environment.on(data, further);
        environment.put("LUNCHMONEY_URL", sandbox.url().toString());
        environment.put("LUNCHMONEY_TOKEN", Sandbox.TOKEN);
        return environment;
    }

    /** A statement that leaves nothing to ask, with a purchase on the given day. */
    public static String statement(String day) {
        return "Date,Description,Debit,Credit\n" + day + ",CORNER BAKERY,4.50,\n";
    }

    public RawRequest request(String methodAndPath) {
        return RawRequest.to(url, methodAndPath).key(Environment.KEY);
    }

    /** Uploads a statement into the checking account, and returns its import's id. */
    public String upload(String statement, boolean commit) {
        String part = "--edge\r\nContent-Disposition: form-data; name=";
        return request("POST /api/v1/imports")
                .send(
                        "multipart/form-data; boundary=edge",
                        part + "\"account\"\r\n\r\nChecking\r\n"
                                + part + "\"commit\"\r\n\r\n" + commit + "\r\n"
                                + part + "\"file\"; filename=\"march.csv\"\r\n\r\n" + statement + "\r\n--edge--\r\n")
                .text("id");
    }

    public void awaitStatus(String id, String status) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(60))
                .until(() -> request("GET /api/v1/imports/" + id).send().text("status"), status::equals);
    }
}
