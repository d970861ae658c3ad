package app.tiffin.cli.importing;

import app.tiffin.cli.local.ServiceLink;
import app.tiffin.http.problem.ProblemDocument;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.selftest.SelfTestResult;
import app.tiffin.imports.view.BundleView;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.QuotaView;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.RowPage;
import app.tiffin.imports.view.Summary;
import app.tiffin.settings.UnavailableException;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.client.multipart.MultipartBody;
import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tiffin's own REST API, as far as the commands need it. */
public final class ServiceClient implements AutoCloseable {

    private final JsonMapper json = JsonMapper.createDefault();
    private final ServiceLink link;

    public ServiceClient(URI service, String key) {
        this.link = new ServiceLink(service, key);
    }

    public ImportView upload(StatementFile file, Map<String, String> fields) {
        MultipartBody.Builder form = MultipartBody.builder();
        fields.forEach(form::addPart);
        // The encoder puts the name between quotes as it is.
        form.addPart("file", file.name().replaceAll("[\"\\\\\\p{Cc}]", "_"), file.content());
        HttpRequest<?> request = link.request(HttpMethod.POST, "/imports")
                .contentType(MediaType.MULTIPART_FORM_DATA_TYPE)
                .body(form.build());
        return read(send(request), Argument.of(ImportView.class));
    }

    public ImportView show(String id) {
        return get("/imports/" + id, Argument.of(ImportView.class));
    }

    ImportView change(String id, Map<String, ?> change) {
        return read(patch("/imports/" + id, change), Argument.of(ImportView.class));
    }

    /** @param action such as commit or undo */
    ImportView control(String id, String action) {
        return read(
                send(link.request(HttpMethod.POST, "/imports/" + id + "/" + action)), Argument.of(ImportView.class));
    }

    public void delete(String id) {
        send(link.request(HttpMethod.DELETE, "/imports/" + id));
    }

    /** @param statuses separated by commas; empty for every row */
    RowPage rows(String id, String statuses, int offset, int limit) {
        return get(
                "/imports/" + id + "/rows?offset=" + offset + "&limit=" + limit + "&status=" + statuses,
                Argument.of(RowPage.class));
    }

    void changeRow(String id, int line, Map<String, ?> change) {
        patch("/imports/" + id + "/rows/" + line, change);
    }

    List<ImportView> newestImports(int limit) {
        return list("/imports?limit=" + limit, "imports", ImportView.class);
    }

    BundleView bundle(String name) {
        return get("/bundles/" + name, Argument.of(BundleView.class));
    }

    /** Commits those of its imports that are ready. */
    void commitBundle(String name) {
        send(link.request(HttpMethod.POST, "/bundles/" + name + "/commit"));
    }

    public List<CoverageView> coverage() {
        return list("/coverage", "accounts", CoverageView.class);
    }

    SelfTestResult selfTest() {
        return read(send(link.request(HttpMethod.POST, "/selftest")), Argument.of(SelfTestResult.class));
    }

    String written(Object value) {
        try {
            return json.writeValueAsString(value);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    public void checkCoverage() {
        send(link.request(HttpMethod.POST, "/coverage/check"));
    }

    List<ReconciliationView> reconciliation(String id) {
        return list("/imports/" + id + "/reconciliation", "accounts", ReconciliationView.class);
    }

    /** The reply to a GET, as the service wrote it. */
    String json(String path) {
        return new String(send(link.request(HttpMethod.GET, path)), StandardCharsets.UTF_8);
    }

    Summary summary(String id) {
        return get("/imports/" + id + "/summary", Argument.of(Summary.class));
    }

    List<PreviewLists.SkippedLine> skipped(String id) {
        return list("/imports/" + id + "/skipped", "skipped", PreviewLists.SkippedLine.class);
    }

    List<PreviewLists.MissingBill> missingBills(String id) {
        return list("/imports/" + id + "/recurring", "missing", PreviewLists.MissingBill.class);
    }

    QuotaView quota() {
        return get("/quota", Argument.of(QuotaView.class));
    }

    @Override
    public void close() {
        link.close();
    }

    private <T> List<T> list(String path, String field, Class<T> item) {
        return get(path, Argument.mapOf(Argument.STRING, Argument.listOf(item))).getOrDefault(field, List.of());
    }

    private <T> T get(String path, Argument<T> type) {
        return read(send(link.request(HttpMethod.GET, path)), type);
    }

    private byte[] patch(String path, Map<String, ?> body) {
        try {
            return send(link.request(HttpMethod.PATCH, path)
                    .contentType(MediaType.APPLICATION_JSON_TYPE)
                    .body(json.writeValueAsBytes(body)));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Our own API has a rate limit too, which a few hundred files in a row can reach. */
    private byte[] send(HttpRequest<?> request) {
        HttpResponse<?> reply = link.send(request);
        while (reply.code() == 429) {
            Pause.of(
                    Duration.ofSeconds(reply.getHeaders().findInt("Retry-After").orElse(1)));
            reply = link.send(request);
        }
        byte[] body = ServiceLink.bodyOf(reply);
        if (reply.code() / 100 != 2) {
            throw new CannotProceed(
                    read(body, Argument.of(ProblemDocument.class)).detail());
        }
        return body;
    }

    private <T> T read(byte[] body, Argument<T> type) {
        try {
            return Objects.requireNonNull(json.readValue(body, type));
        } catch (IOException unreadable) {
            throw new UnavailableException(
                    "The answer from " + link + " cannot be read: restart it with this version of Tiffin.", unreadable);
        }
    }
}
