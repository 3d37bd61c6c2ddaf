package firerisk.cloud;

import firerisk.Tools;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Object;

/** s3proxy on loopback, with the stack's bucket. It checks each request's signature. */
final class S3Server implements AutoCloseable {
    static final String BUCKET = "firerisk-test";

    private final Path folder;
    private final URI endpoint;
    private final Process process;
    private final S3Client client;

    S3Server() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "s3-").toAbsolutePath();
        Path settings = Files.write(
                folder.resolve("s3proxy.properties"),
                List.of(
                        "s3proxy.endpoint=http://" + Loopback.HOST + ":0",
                        "s3proxy.authorization=aws-v4",
                        "s3proxy.identity=" + Loopback.ACCESS_KEY,
                        "s3proxy.credential=" + Loopback.SECRET_KEY,
                        "jclouds.provider=transient"));
        ProcessBuilder command = new ProcessBuilder(
                Tools.java(),
                "-XX:MaxRAMPercentage=50",
                "-jar",
                "target/test-tools/s3proxy.jar",
                "--properties",
                settings.toString());
        command.environment().put("AWS_EC2_METADATA_DISABLED", "true");
        process = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("s3proxy.log").toFile())
                .start();
        endpoint = awaitStart();
        client = S3Client.builder()
                .endpointOverride(endpoint)
                .region(Region.of(Loopback.REGION))
                .credentialsProvider(() -> AwsBasicCredentials.create(Loopback.ACCESS_KEY, Loopback.SECRET_KEY))
                .build();
        client.createBucket(request -> request.bucket(BUCKET));
    }

    URI endpoint() {
        return endpoint;
    }

    String get(String key) {
        return new String(bytes(key), StandardCharsets.UTF_8);
    }

    byte[] bytes(String key) {
        return client.getObjectAsBytes(request -> request.bucket(BUCKET).key(key))
                .asByteArray();
    }

    String mediaType(String key) {
        return client.headObject(request -> request.bucket(BUCKET).key(key)).contentType();
    }

    void put(String key, byte[] content) {
        client.putObject(request -> request.bucket(BUCKET).key(key), RequestBody.fromBytes(content));
    }

    void delete(String key) {
        client.deleteObject(request -> request.bucket(BUCKET).key(key));
    }

    List<S3Object> list(String prefix) {
        return client.listObjectsV2Paginator(request -> request.bucket(BUCKET).prefix(prefix)).contents().stream()
                .toList();
    }

    /** It takes a free port, and names it in its log. */
    private URI awaitStart() throws IOException {
        Pattern started = Pattern.compile("Started .*Connector.*\\{(127[.]0[.]0[.]1:[0-9]+)}");
        for (int tries = 0; tries < 600 && process.isAlive(); tries++) {
            Matcher line = started.matcher(Files.readString(folder.resolve("s3proxy.log")));
            if (line.find()) {
                return URI.create("http://" + line.group(1));
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        process.destroyForcibly();
        throw new IOException("s3proxy did not start; see " + folder);
    }

    @Override
    public void close() {
        client.close();
        process.destroyForcibly();
    }
}
