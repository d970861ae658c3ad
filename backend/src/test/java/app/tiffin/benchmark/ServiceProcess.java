package app.tiffin.benchmark;

import app.tiffin.cli.importing.ServiceClient;
import app.tiffin.cli.importing.StatementFile;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;

/** The service in a process of its own, on a new data folder. */
record ServiceProcess(Process process, Path folder, ServiceClient client) implements AutoCloseable {

    private static final long LOOK_EVERY_MILLIS = 50;
    private static final Set<ImportStatus> STUCK =
            Set.of(ImportStatus.NEEDS_INPUT, ImportStatus.PAUSED, ImportStatus.FAILED);

    static ServiceProcess start(Sandbox sandbox, int requestsPerMinute) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("tiffin-benchmark-");
        ProcessBuilder builder = Jar.command("serve").redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "TIFFIN_DATA", folder.toString(),
                        "TIFFIN_PORT", "0",
                        "LUNCHMONEY_URL", sandbox.url().toString(),
                        "LUNCHMONEY_TOKEN", Sandbox.TOKEN,
                        "LUNCHMONEY_REQUESTS_PER_MINUTE", String.valueOf(requestsPerMinute)));
        Process process = builder.start();
        while (process.isAlive()) {
            Optional<RunFile> running = RunFile.read(new DataFolder(folder));
            if (running.isPresent()) {
                return new ServiceProcess(
                        process,
                        folder,
                        new ServiceClient(running.get().url(), running.get().key()));
            }
            Thread.sleep(LOOK_EVERY_MILLIS);
        }
        throw new IllegalStateException("The service did not start.");
    }

    ImportView upload(StatementFile file, boolean commit) throws InterruptedException {
        return upload(file, SandboxBudget.CHECKING, commit);
    }

    /** Waits for the preview, or with a commit for the end. */
    ImportView upload(StatementFile file, String account, boolean commit) throws InterruptedException {
        ImportView view =
                client.upload(file, Map.of("account", account, "sign", "out-is-negative", "commit", "" + commit));
        while (view.status() != (commit ? ImportStatus.DONE : ImportStatus.READY)) {
            Benchmark.require(!STUCK.contains(view.status()), view);
            Thread.sleep(LOOK_EVERY_MILLIS);
            view = client.show(view.id());
        }
        return view;
    }

    /** The most memory that the whole process has held. Only Linux tells. */
    String peak() throws IOException {
        Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
        if (!Files.exists(status)) {
            return "peak unknown";
        }
        String line = Files.readAllLines(status).stream()
                .filter(each -> each.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow();
        return "peak " + Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB resident";
    }

    @Override
    public void close() throws IOException {
        client.close();
        process.destroy();
        process.onExit().join();
        PathUtils.deleteDirectory(folder);
    }
}
