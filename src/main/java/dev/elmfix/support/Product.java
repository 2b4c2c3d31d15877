package dev.elmfix.support;

/** Facts about elm-fix itself. */
public final class Product {
  private Product() {}

  /** The jar's version. */
  public static String version() {
    String version = Product.class.getPackage().getImplementationVersion();
    return version == null ? "0.0.0-dev" : version;
  }
}
