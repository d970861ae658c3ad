package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.Service;
import app.tiffin.hosted.Environment;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowPage;
import app.tiffin.imports.view.RowView;
import io.micronaut.json.JsonMapper;
import io.micronaut.json.tree.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tiffin's REST API, as its owner calls it. JSON is written with single quotes. */
final class Api {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Reply(int status, String body, JsonMapper json) {

        <T> T as(Class<T> type) {
            assertThat(status).as(body).isBetween(200, 299);
            return read(type);
        }

        /** One field of each object in a list. */
        List<String> each(String list, String field) {
            List<String> values = new ArrayList<>();
            as(JsonNode.class)
                    .get(list)
                    .values()
                    .forEach(item -> values.add(item.get(field).coerceStringValue()));
            return values;
        }

        String problem(int expectedStatus) {
            assertThat(status).as(body).isEqualTo(expectedStatus);
            return read(JsonNode.class).get("detail").getStringValue();
        }

        private <T> T read(Class<T> type) {
            try {
                return json.readValue(body, type);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    private final Service service;
    private final String key;

    Api(Service service) {
        this(service, Environment.KEY);
    }

    Api(Service service, String key) {
        this.service = service;
        this.key = key;
    }

    Reply call(String methodAndPath) {
        return call(methodAndPath, "");
    }

    Reply call(String methodAndPath, String json) {
        String[] parts = methodAndPath.split(" ", 2);
        return reply(request(parts[1])
                .header("Content-Type", "application/json")
                .method(parts[0], BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    /** Fields are written as name=value. */
    Reply post(byte[] file, String... fields) {
        return post("march.csv", file, fields);
    }

    private Reply post(String name, byte[] file, String... fields) {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        String part = "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
        form.writeBytes(part.formatted("file", "; filename=\"" + name + "\"").getBytes(StandardCharsets.UTF_8));
        form.writeBytes(file);
        for (String field : fields) {
            String[] pair = field.split("=", 2);
            form.writeBytes(("\r\n" + part.formatted(pair[0], "") + pair[1]).getBytes(StandardCharsets.UTF_8));
        }
        form.writeBytes("\r\n--edge--\r\n".getBytes(StandardCharsets.UTF_8));
        return reply(request("/imports")
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(BodyPublishers.ofByteArray(form.toByteArray())));
    }

    /** Returns the import once it has come to rest. */
    ImportView upload(String csv, String... fields) {
        return uploadNamed("march.csv", csv, fields);
    }

    ImportView uploadNamed(String name, String csv, String... fields) {
        Reply accepted = post(name, csv.getBytes(StandardCharsets.UTF_8), fields);
        assertThat(accepted.status()).as(accepted.body()).isEqualTo(202);
        return atRest(accepted.as(ImportView.class));
    }

    /** Such as {@code control(preview, "commit")}. Returns the import once it has come to rest. */
    ImportView control(ImportView anImport, String action) {
        return atRest(call("POST /imports/" + anImport.id() + "/" + action).as(ImportView.class));
    }

    ImportView change(ImportView anImport, String json) {
        return atRest(call("PATCH /imports/" + anImport.id(), json).as(ImportView.class));
    }

    Reply edit(ImportView anImport, int line, String json) {
        return call("PATCH /imports/" + anImport.id() + "/rows/" + line, json);
    }

    Reply part(ImportView anImport, String path) {
        return call("GET /imports/" + anImport.id() + path);
    }

    List<RowView> rows(ImportView anImport) {
        return part(anImport, "/rows").as(RowPage.class).rows();
    }

    Stream<String> events(ImportView anImport) {
        return send(request("/imports/" + anImport.id() + "/events"), BodyHandlers.ofLines())
                .body();
    }

    ImportView atRest(ImportView anImport) {
        return await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(40))
                .until(
                        () -> part(anImport, "").as(ImportView.class),
                        now -> now.status() != ImportStatus.READING
                                && !now.status().isInQueue());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(service.url() + "/api/v1" + path))
                .header("Authorization", "Bearer " + key);
    }

    private Reply reply(HttpRequest.Builder request) {
        HttpResponse<String> response = send(request, BodyHandlers.ofString());
        return new Reply(
                response.statusCode(), response.body(), service.context().getBean(JsonMapper.class));
    }

    private static <T> HttpResponse<T> send(HttpRequest.Builder request, BodyHandler<T> body) {
        return HTTP.sendAsync(request.build(), body).join();
    }
}
