package dev.elmfix.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.elmfix.session.live.LiveSession;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The one setting, {@code base}, in each of the ways that editors hand settings over. */
final class Settings {
  private static final String SECTION = "elm-fix";
  private static final String BASE = "base";

  private final LanguageClient client;
  private final LiveSession session;
  private Optional<String> atStart;

  Settings(LanguageClient client, LiveSession session, Optional<String> fromFlag) {
    this.client = client;
    this.session = session;
    atStart = fromFlag;
  }

  void initialize(@Nullable Object options) {
    atStart = baseIn(options).or(() -> atStart);
    apply(null);
  }

  /** Settings without a {@code base} leave the one that the server started with. */
  void apply(@Nullable Object settings) {
    session.setBase(baseIn(settings).or(() -> atStart).filter(base -> !base.isEmpty()));
  }

  void askEditor() {
    ConfigurationItem item = new ConfigurationItem();
    item.setSection(SECTION);
    var unused =
        client
            .configuration(new ConfigurationParams(List.of(item)))
            .thenAccept(answers -> answers.forEach(this::apply));
  }

  /** Whether some settings speak of the base, with or without the section around it. */
  static boolean hasBase(@Nullable Object settings) {
    return valueIn(settings).isPresent();
  }

  private static Optional<JsonElement> valueIn(@Nullable Object settings) {
    if (!(settings instanceof JsonObject object)) {
      return Optional.empty();
    }
    return object.has(SECTION)
        ? valueIn(object.get(SECTION))
        : Optional.ofNullable(object.get(BASE));
  }

  /** The empty string stands for no base. */
  private Optional<String> baseIn(@Nullable Object settings) {
    return valueIn(settings)
        .map(
            value -> {
              if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isString()) {
                return value.getAsString().strip();
              } else if (!value.isJsonNull()) {
                client.showMessage(
                    new MessageParams(
                        MessageType.Warning,
                        "elm-fix: The setting `base` must be the name of a branch, as a string."));
              }
              return "";
            });
  }
}
