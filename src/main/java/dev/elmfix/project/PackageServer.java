package dev.elmfix.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.source.FolderWriter;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** The package server. What it sends is cached on disk, since a release never changes. */
final class PackageServer implements PackageSource {
  private static final long MAX_BYTES = 32L << 20;

  private final String address;
  private final Path cache;
  private final Duration timeout;
  private @Nullable OkHttpClient client;

  /** Set after one failed connection, so that a run waits for one time-out only. */
  private volatile boolean unreachable;

  PackageServer(String address, Path cache, Duration timeout) {
    this.address = address;
    this.cache = cache;
    this.timeout = timeout;
  }

  @Override
  public Optional<Json> docs(Dependency dependency) {
    return fetch(dependency, "docs.json");
  }

  @Override
  public Optional<Json> outline(Dependency dependency) {
    return fetch(dependency, Outline.FILE_NAME);
  }

  private Optional<Json> fetch(Dependency dependency, String fileName) {
    Optional<Version> version =
        dependency.isExact()
            ? Optional.of(dependency.lowest())
            : get(dependency.name() + "/releases.json", false).stream()
                .flatMap(releases -> releases.members().stream())
                .flatMap(release -> Version.parse(release.key()).stream())
                .filter(dependency::allows)
                .max(Comparator.naturalOrder());
    return version.flatMap(found -> get(dependency.name() + "/" + found + "/" + fileName, true));
  }

  private Optional<Json> get(String path, boolean keep) {
    HttpUrl url = HttpUrl.parse(address + "/packages/" + path);
    if (unreachable || url == null) {
      return Optional.empty();
    }
    try (Response response = client().newCall(new Request.Builder().url(url).build()).execute()) {
      if (!response.isSuccessful()) {
        return Optional.empty();
      }
      String body = response.peekBody(MAX_BYTES).string();
      Json json = JsonReader.read(body);
      if (keep) {
        store(path, body);
      }
      return Optional.of(json);
    } catch (IOException e) {
      unreachable = true;
      return Optional.empty();
    } catch (JsonException e) {
      return Optional.empty();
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
      client = new OkHttpClient.Builder().callTimeout(timeout).build();
    }
    return client;
  }
}
