package app.tiffin.cli.host;

import app.tiffin.Service;
import app.tiffin.cli.local.FolderState;
import app.tiffin.cli.local.LocalService;
import app.tiffin.settings.InstalledApp;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import io.micronaut.core.util.NativeImageUtils;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The service of a data folder, in a process of its own that outlives the command. */
record BackgroundService(Variables variables, DataFolder folder) {

    RunFile ensureRunning() throws IOException, InterruptedException {
        Optional<RunFile> running = FolderState.runningService(folder);
        if (running.isPresent()) {
            LocalService.requireSameToken(running.get(), variables);
            return running.get();
        }
        Process service = start();
        while (!service.waitFor(10, TimeUnit.MILLISECONDS)) {
            running = RunFile.read(folder);
            if (running.isPresent()) {
                return running.get();
            }
        }
        // A double click starts two, and the other may have won.
        String reason = Files.readString(folder.log(), Charset.defaultCharset()).strip();
        return FolderState.runningService(folder)
                .orElseThrow(() -> new UnavailableException("Tiffin did not start. " + reason));
    }

    private Process start() throws IOException {
        ProcessBuilder serve = new ProcessBuilder(
                        Stream.concat(thisProgram(), Stream.of("serve")).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.log().toFile());
        serve.environment().putAll(variables.asMap());
        // With this set, the app's launcher takes its arguments for Java's.
        serve.environment().remove("_JPACKAGE_LAUNCHER");
        serve.environment().put("TIFFIN_PORT", Service.portFor(variables));
        Process started = serve.start();
        started.getOutputStream().close();
        return started;
    }

    private static Stream<String> thisProgram() {
        String program = InstalledApp.launcher()
                .map(Path::toString)
                .or(ProcessHandle.current().info()::command)
                .orElseThrow();
        if (InstalledApp.launcher().isPresent() || NativeImageUtils.inImageRuntimeCode()) {
            return Stream.of(program);
        }
        return Stream.of(
                        List.of(program),
                        ManagementFactory.getRuntimeMXBean().getInputArguments(),
                        List.of("-cp", System.getProperty("java.class.path"), "app.tiffin.cli.Tiffin"))
                .flatMap(List::stream);
    }
}
