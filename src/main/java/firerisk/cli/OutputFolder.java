package firerisk.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces a folder's files all together or not at all. Each is drafted under another name, and all are then renamed. If a rename fails,
 * as it does on a report that is open in Word, those before it are put back.
 */
final class OutputFolder implements AutoCloseable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    OutputFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** A draft is on the disk before it gets its name, so that a power cut leaves no empty file under that. */
    void draft(String name, Content content) throws IOException {
        try (FileChannel draft = open(folder.resolve(name))) {
            content.writeTo(Channels.newOutputStream(draft));
            draft.force(false);
        }
    }

    /** Gives the drafts their names, and returns those. */
    synchronized List<Path> publish() throws IOException {
        List<Path> replaced = new ArrayList<>();
        try {
            for (Path file : files) {
                keepPrevious(file);
                Files.move(hidden(file, "part"), file, StandardCopyOption.ATOMIC_MOVE);
                replaced.add(file);
            }
            return replaced;
        } catch (IOException e) {
            for (Path file : replaced) {
                restore(file);
            }
            throw e;
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The process is being stopped, and the hook has nothing left to do.
        }
    }

    private synchronized FileChannel open(Path file) throws IOException {
        if (discarded) {
            throw new IOException("the run was stopped");
        }
        files.add(file);
        return FileChannel.open(
                hidden(file, "part"),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE);
    }

    /** By a second link, or where there are none a copy, so that the file is never missing. */
    private static void keepPrevious(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.createLink(hidden(file, "old"), file);
            } catch (IOException | UnsupportedOperationException e) {
                Files.copy(file, hidden(file, "old"), StandardCopyOption.REPLACE_EXISTING, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    /** A previous file that cannot be put back is left under its hidden name. */
    private void restore(Path file) {
        try {
            if (Files.exists(hidden(file, "old"), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(hidden(file, "old"), file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(file);
            }
        } catch (IOException e) {
            files.remove(file);
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (Path file : files) {
            for (String suffix : List.of("part", "old")) {
                try {
                    Files.deleteIfExists(hidden(file, suffix));
                } catch (IOException e) {
                    // A hidden file that is left over harms no output.
                }
            }
        }
    }

    private static Path hidden(Path file, String suffix) {
        return file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + "." + suffix);
    }
}
