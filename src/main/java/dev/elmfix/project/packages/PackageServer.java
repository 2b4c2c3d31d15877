package dev.elmfix.project.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.project.ElmJson;
import dev.elmfix.source.FolderWriter;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.Proxies;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** The package server. What it sends is cached on disk, since a release never changes. */
final class PackageServer implements PackageSource {
  private static final long MAX_BYTES = 32L << 20;
  private static final int TRIES = 4;

  /** A try without an answer can take a whole time-out, so there are fewer of those. */
  private static final int UNANSWERED_TRIES = 2;

  private final String address;
  private final Path cache;
  private final Duration timeout;
  private final Duration pause;
  private final Map<String, String> environment;
  private final Map<String, Optional<Json>> releases = new ConcurrentHashMap<>();
  private @Nullable OkHttpClient client;

  /** Set once a request has used up its tries, so that a run waits through the pauses only once. */
  private volatile boolean failed;

  /** Set once no try of a request got an answer. Nothing more is asked then. */
  private volatile boolean unreachable;

  /**
   * @param pause how long to wait before the first retry; each further one waits twice as long
   * @param environment may name a proxy
   */
  PackageServer(
      String address,
      Path cache,
      Duration timeout,
      Duration pause,
      Map<String, String> environment) {
    this.address = address;
    this.cache = cache;
    this.timeout = timeout;
    this.pause = pause;
    this.environment = environment;
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public boolean hasFailed() {
    return failed;
  }

  @Override
  public Optional<Json> docs(Dependency dependency) {
    return fetch(dependency, "docs.json");
  }

  @Override
  public Optional<Json> elmJson(Dependency dependency) {
    return fetch(dependency, ElmJson.FILE_NAME);
  }

  private Optional<Json> fetch(Dependency dependency, String fileName) {
    Optional<Version> version =
        dependency.isExact()
            ? Optional.of(dependency.lowest())
            : releasesOf(dependency.name()).stream()
                .flatMap(listed -> listed.members().stream())
                .flatMap(release -> Version.parse(release.key()).stream())
                .filter(dependency::allows)
                .max(Comparator.naturalOrder());
    return version.flatMap(found -> get(dependency.name() + "/" + found + "/" + fileName, true));
  }

  private Optional<Json> releasesOf(String name) {
    Optional<Json> known = releases.getOrDefault(name, Optional.empty());
    if (known.isEmpty()) {
      known = get(name + "/releases.json", false);
      releases.put(name, known);
    }
    return known;
  }

  private Optional<Json> get(String path, boolean keep) {
    HttpUrl url = HttpUrl.parse(address + "/packages/" + path);
    if (unreachable || url == null) {
      return Optional.empty();
    }
    int unanswered = 0;
    for (int tries = 1; ; tries++) {
      try (Response response = client().newCall(new Request.Builder().url(url).build()).execute()) {
        if (response.isSuccessful()) {
          String body = response.peekBody(MAX_BYTES).string();
          Json json = JsonReader.read(body);
          if (keep) {
            store(path, body);
          }
          return Optional.of(json);
        } else if (!isTemporary(response.code())) {
          return Optional.empty();
        }
      } catch (IOException e) {
        unanswered++;
      } catch (JsonException ignored) {
        // A proxy's error page or a body that was cut short: worth another try.
      }
      if (unanswered == UNANSWERED_TRIES) {
        unreachable = true;
      }
      if (failed || unreachable || tries == TRIES) {
        failed = true;
        return Optional.empty();
      }
      sleep(pause.multipliedBy(1L << (tries - 1)));
    }
  }

  /** Whether a status tells of trouble that another try may not meet. */
  private static boolean isTemporary(int status) {
    return status >= 500 || status == 408 || status == 429;
  }

  private static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw InputException.interrupted(e);
    }
  }

  private void store(String path, String body) {
    try {
      FolderWriter.replace(cache.resolve(path), body.getBytes(UTF_8));
    } catch (IOException ignored) {
      // A cache that cannot be written costs only time.
    }
  }

  private synchronized OkHttpClient client() {
    if (client == null) {
      client = new Proxies(environment).client().callTimeout(timeout).build();
    }
    return client;
  }
}
