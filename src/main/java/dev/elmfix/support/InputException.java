package dev.elmfix.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something outside the program stops the run. The message names the thing and the cause. */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failed file operation, such as "read src/Main.elm". */
  public static InputException failedTo(String action, IOException cause) {
    return new InputException("Could not " + action + ": " + reason(cause) + ".", cause);
  }

  /** A wait that was cut short. The thread is marked as interrupted again. */
  public static InputException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new InputException("Interrupted.", cause);
  }

  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason;
  }
}
