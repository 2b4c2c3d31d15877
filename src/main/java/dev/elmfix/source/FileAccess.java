package dev.elmfix.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Who owns a file and who may use it, by Unix's numbers. */
public record FileAccess(int mode, int user, int group) {
  private static final int PERMISSION_BITS = 07777;
  private static final int OWNER_MAY_WRITE = 0200;

  /** Empty if there is no such file, or the system has no such numbers. */
  public static Optional<FileAccess> of(Path file) {
    try {
      Map<String, Object> facts = Files.readAttributes(file, "unix:mode,uid,gid");
      return facts.get("mode") instanceof Integer mode
              && facts.get("uid") instanceof Integer user
              && facts.get("gid") instanceof Integer group
          ? Optional.of(new FileAccess(mode & PERMISSION_BITS, user, group))
          : Optional.empty();
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  /** Whether a file or folder is marked read-only, which holds for root too, or is closed to us. */
  public static boolean isReadOnly(Path file) {
    return Files.exists(file)
        && (!Files.isWritable(file) || (isMarked(file) && !isMarkedWithItsWorkTree(file)));
  }

  private static boolean isMarked(Path file) {
    return of(file).filter(access -> (access.mode & OWNER_MAY_WRITE) == 0).isPresent();
  }

  /**
   * A tree copied from a read-only place is read-only throughout. If its .git is writable, as when
   * root ran `git init` there, nobody meant to protect a single file.
   */
  private static boolean isMarkedWithItsWorkTree(Path file) {
    for (Path here = file; here != null && isMarked(here); here = here.getParent()) {
      if (Files.exists(here.resolve(".git"))) {
        return !isMarked(here.resolve(".git"));
      }
    }
    return false;
  }

  /** Gives a file this owner and group; says whether the system allowed it. */
  boolean giveOwnerTo(Path file) {
    try {
      if (of(file).filter(now -> now.user == user && now.group == group).isEmpty()) {
        Files.setAttribute(file, "unix:gid", group);
        Files.setAttribute(file, "unix:uid", user);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  void giveModeTo(Path file) throws IOException {
    Files.setAttribute(file, "unix:mode", mode);
  }
}
