package firerisk.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsIT {
    @ParameterizedTest
    @ValueSource(strings = {"404-2010", "533-2024"})
    void theNumberOfThreadsChangesNoByte(String method, @TempDir Path folder) throws IOException {
        byte[] site = Plant.refinery(40, 500).with("/method", method).bytes();
        Built.assertSameOnOneThreadAndOnEight(Files.write(folder.resolve("site.json"), site), folder);
    }
}
