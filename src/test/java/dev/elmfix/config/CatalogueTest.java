package dev.elmfix.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.lint.Rule;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void eachNameMakesTheRuleOfThatName() {
    assertThat(Catalogue.all()).extracting(Rule::name).isEqualTo(Catalogue.names());
  }

  @Test
  void aRuleThatIsOffIsNotLoaded() throws Exception {
    List<String> loaded = new ArrayList<>();
    URL classes = Catalogue.class.getProtectionDomain().getCodeSource().getLocation();
    try (var loader =
        new URLClassLoader(new URL[] {classes}, null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Class<?> catalogue = loader.loadClass(Catalogue.class.getName());
      catalogue.getMethod("names").invoke(null);
      catalogue.getMethod("named", String.class).invoke(null, "NoSimpleLetBody");
    }
    assertThat(loaded)
        .filteredOn(name -> name.startsWith("dev.elmfix.rules.") && !name.endsWith("Rules"))
        .containsExactly("dev.elmfix.rules.style.SimpleLetBody");
  }
}
