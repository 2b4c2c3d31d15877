package dev.elmfix.rules.docs.markdown;

import dev.elmfix.project.ElmJson;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A link to a page of the project's own documentation.
 *
 * @param version as an absolute address gives it; empty for a relative one
 * @param page a module's name, with hyphens or dots; empty for the README or the same page
 * @param anchor what follows {@code #}, if there is one
 */
public record Link(String version, boolean toSamePage, String page, Optional<String> anchor) {
  private static final String SITE = "package.elm-lang.org/packages/";
  private static final String PAGE = "(?<page>[A-Z][A-Za-z0-9_.-]*)?/?(?:#(?<anchor>.*))?";
  private static final Pattern RELATIVE = Pattern.compile("(?:\\./)?" + PAGE);
  private static final Pattern ABSOLUTE =
      Pattern.compile(
          "https?://"
              + Pattern.quote(SITE)
              + "(?<name>[^/]+/[^/]+)/(?<version>latest|[0-9.]+)/?"
              + PAGE);

  /** Empty if the address leads anywhere else. */
  public static Optional<Link> parse(String address, ElmJson project) {
    Matcher absolute = ABSOLUTE.matcher(address);
    if (absolute.matches()) {
      return project
          .packageName()
          .filter(absolute.group("name")::equals)
          .map(name -> of(absolute.group("version"), false, absolute));
    }
    Matcher relative = RELATIVE.matcher(address);
    return relative.matches()
        ? Optional.of(of("", address.startsWith("#"), relative))
        : Optional.empty();
  }

  private static Link of(String version, boolean toSamePage, Matcher parts) {
    return new Link(
        version,
        toSamePage,
        Objects.requireNonNullElse(parts.group("page"), ""),
        Optional.ofNullable(parts.group("anchor")));
  }

  public String module() {
    return page.replace('-', '.');
  }

  /** The page and the anchor, as they end an address. */
  public String path() {
    return page + anchor.map(name -> "#" + name).orElse("");
  }

  /** The absolute address of the same place in the version that a package's elm.json has. */
  public String inCurrentVersion(ElmJson project) {
    return "https://"
        + SITE
        + project.packageName().orElseThrow()
        + "/"
        + project.json().string("version")
        + "/"
        + path();
  }
}
