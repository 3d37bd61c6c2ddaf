package firerisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void leaveAnEarlierRun() throws IOException {
        Files.writeString(folder.resolve("a"), "earlier");
    }

    @Test
    void nothingChangesUntilAllIsPublished() throws IOException {
        try (OutputFolder drafts = new OutputFolder(folder)) {
            drafts.draft("a", out -> out.write('1'));
            drafts.draft("b", out -> out.write('2'));
            assertThat(folder.resolve("a")).hasContent("earlier");
            assertThat(folder.resolve("b")).doesNotExist();
            drafts.publish();
        }

        assertThat(folder.resolve("a")).hasContent("1");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFailureHalfwayThroughAFileLeavesNoTrace() throws IOException {
        try (OutputFolder drafts = new OutputFolder(folder)) {
            drafts.draft("a", out -> out.write('1'));
            assertThatThrownBy(() -> drafts.draft("b", out -> {
                        out.write('2');
                        throw new IOException("No space left on device");
                    }))
                    .hasMessageContaining("No space");
        }

        assertThat(folder.resolve("a")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aNameThatCannotBeTakenPutsBackThoseBeforeIt() throws IOException {
        Files.createDirectory(folder.resolve("c"));
        try (OutputFolder drafts = new OutputFolder(folder)) {
            for (String name : new String[] {"a", "b", "c"}) {
                drafts.draft(name, out -> out.write('1'));
            }
            assertThatThrownBy(drafts::publish).hasMessageEndingWith("c is a folder");
        }

        assertThat(folder.resolve("a")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "c");
    }
}
