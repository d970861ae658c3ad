package app.tiffin.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the built jar with the options that it ships with and a 256 MiB heap, and with none of the developer's own settings. */
final class Jar {

    /** Java's own choice is a quarter of the machine's memory. */
    private static final String HEAP = Boolean.getBoolean("roomy") ? "-XX:MaxRAMPercentage=25" : "-Xmx256m";

    private Jar() {}

    static ProcessBuilder command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "@deploy/java.options", HEAP, "-jar", "backend/target/tiffin.jar"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("TIFFIN_") || name.startsWith("LUNCHMONEY_"));
        return builder;
    }
}
