package firerisk.cli;

import firerisk.report.Filing;
import firerisk.report.Output;
import firerisk.report.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes outputs under other names first, so that a failure while writing leaves the previous ones as they were. */
final class OutputFolder {
    private OutputFolder() {}

    /** Outputs that are in the folder and were not just written. They may be another site's. */
    static List<Path> older(Path folder, List<Path> written) {
        return Stream.of(OutputFile.values())
                .map(output -> folder.resolve(output.fileName()))
                .filter(file -> Files.isRegularFile(file) && !written.contains(file))
                .toList();
    }

    static List<Path> write(Path folder, Filing filing, List<Output> outputs) throws IOException {
        Files.createDirectories(folder);
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            for (OutputFile output : filing.files(outputs)) {
                Path file = folder.resolve(output.fileName());
                if (Files.isDirectory(file)) {
                    throw new IOException(file + " is a folder");
                }
                Path draft = folder.resolve(
                        "." + output.fileName() + "." + ProcessHandle.current().pid() + ".part");
                drafts.put(file, draft);
                try (OutputStream out = Files.newOutputStream(draft)) {
                    filing.write(output, out);
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            return List.copyOf(drafts.keySet());
        } finally {
            for (Path draft : drafts.values()) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
