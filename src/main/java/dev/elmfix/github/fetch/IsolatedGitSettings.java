package dev.elmfix.github.fetch;

import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit from the machine's settings, which could send the token elsewhere, and from measuring
 * the file system's clock, which takes seconds and leaves a file in the home folder.
 */
final class IsolatedGitSettings extends SystemReader.Delegate {
  private IsolatedGitSettings(SystemReader system) {
    super(system);
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof IsolatedGitSettings)) {
      SystemReader.setInstance(new IsolatedGitSettings(SystemReader.getInstance()));
      // Objects come from one trusted server, so collision detection would only cost time.
      System.setProperty("org.eclipse.jgit.util.sha1.implementation", "jdkNative");
    }
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    return new Fixed(fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(Config parent, FS fs) {
    return new Fixed(fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(Config parent, FS fs) {
    return new Fixed(fs);
  }

  private static final class Fixed extends FileBasedConfig {
    Fixed(FS fs) {
      super(null, null, fs);
      setBoolean("jmx", null, "WindowCacheStats", false);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }

    @Override
    public long getTimeUnit(
        String section, String subsection, String name, long fallback, TimeUnit unit) {
      return section.equals("filesystem")
          ? unit.convert(1, TimeUnit.MILLISECONDS)
          : super.getTimeUnit(section, subsection, name, fallback, unit);
    }
  }
}
