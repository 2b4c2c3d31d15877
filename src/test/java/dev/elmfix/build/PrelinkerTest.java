package dev.elmfix.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkerTest {
  @TempDir Path folder;

  /** Compiles a class whose {@code run} says what it saw. */
  private void compile(String members, String statements) throws IOException {
    Path source = folder.resolve("Sample.java");
    Files.writeString(
        source,
        """
        import java.util.*;
        import java.util.function.*;
        public class Sample {
          %s
          public static Object run() {
            List<Object> seen = new ArrayList<>();
            %s
            return seen.toString();
          }
        }
        """
            .formatted(members, statements));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "--release", "17", source.toString()))
        .isZero();
  }

  private Object run() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      return loader.loadClass("Sample").getMethod("run").invoke(null);
    }
  }

  private Map<String, String> link() throws IOException {
    Prelinker.main(new String[] {folder.toString()});
    Map<String, String> classes = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        classes.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return classes;
  }

  private void assertSameWhenLinked(String members, String statements, String expected)
      throws Exception {
    compile(members, statements);
    assertThat(run()).isEqualTo(expected);
    assertThat(link()).hasSizeGreaterThan(1);
    assertThat(run()).isEqualTo(expected);
  }

  @Test
  void lambdasKeepWhatTheyCapture() throws Exception {
    assertSameWhenLinked(
        """
        private final String own = "own";
        Supplier<String> of(long wide, double half, int[] cells) {
          return () -> own + wide + half + cells[0];
        }
        """,
        """
        seen.add(new Sample().of(1L << 40, 0.5, new int[] {7}).get());
        IntFunction<IntUnaryOperator> minus = first -> second -> first - second;
        seen.add(minus.apply(5).applyAsInt(3));
        """,
        "[own10995116277760.57, 2]");
  }

  @Test
  void everyKindOfMethodCanBeReferredTo() throws Exception {
    assertSameWhenLinked(
        """
        private static class Base {
          private String hidden() { return "base"; }
          String open() { return "open"; }
        }
        private static class Derived extends Base {
          private Derived() {}
          private String hidden() { return "derived"; }
          String open() { return "overridden"; }
          Supplier<String> above() { return super::open; }
        }
        interface Greeter {
          private String word() { return "hello"; }
          default Supplier<String> later() { return () -> word(); }
          static String plain() { return "static"; }
        }
        """,
        """
        Supplier<Derived> make = Derived::new;
        Function<Base, String> hidden = Base::hidden;
        Function<Base, String> open = Base::open;
        Supplier<String> plain = Greeter::plain;
        IntFunction<String[]> array = String[]::new;
        List.of(hidden.apply(make.get()), open.apply(make.get()), make.get().above().get())
            .forEach(seen::add);
        seen.addAll(List.of(new Greeter() {}.later().get(), plain.get(), array.apply(2).length));
        """,
        "[base, overridden, open, hello, static, 2]");
  }

  @Test
  void valuesAreBoxedUnboxedAndWidened() throws Exception {
    assertSameWhenLinked(
        """
        static long twice(long number) { return 2 * number; }
        """,
        """
        Function<Integer, Long> fromInteger = Sample::twice;
        Function<Character, Object> fromCharacter = Sample::twice;
        IntToDoubleFunction primitive = Sample::twice;
        IntFunction<String> toObject = Objects::toString;
        ToLongFunction<Optional<Integer>> generic = Optional::get;
        Predicate<Optional<Boolean>> flag = Optional::get;
        IntConsumer ignoring = Sample::twice;
        ignoring.accept(1);
        seen.addAll(List.of(fromInteger.apply(2), fromCharacter.apply('a'), primitive.applyAsDouble(3)));
        seen.addAll(List.of(toObject.apply(8), generic.applyAsLong(Optional.of(9)), flag.test(Optional.of(true))));
        """,
        "[4, 194, 6.0, 8, 9, true]");
  }

  /** Caches take a function as their key. */
  @Test
  void onlyALambdaThatCapturesNothingIsOneObject() throws Exception {
    assertSameWhenLinked(
        """
        static Supplier<String> constant() { return () -> ""; }
        static Supplier<String> capturing(String text) { return () -> text; }
        """,
        "seen.addAll(List.of(constant() == constant(), capturing(\"\") == capturing(\"\")));",
        "[true, false]");
  }

  @Test
  void recordsAreEqualAsJavaHasThem() throws Exception {
    assertSameWhenLinked(
        """
        record All(boolean a, byte b, char c, short d, int e, long f, float g, double h, String i) {}
        record Empty() {}
        record Own(int number) {
          public boolean equals(Object other) { return true; }
        }
        static All all(long f, double h, String i) {
          return new All(true, (byte) 1, 'c', (short) 2, 3, f, 4, h, i);
        }
        """,
        """
        seen.add(all(1, Double.NaN, null).equals(all(1, Double.NaN, null)));
        seen.add(all(1, 0, "a").hashCode() == all(1, 0, new String("a")).hashCode());
        seen.add(new Empty().equals(new Empty()) && new Own(1).equals(new Own(2)));
        seen.add(all(1, 0.0, "").equals(all(1, -0.0, "")));
        seen.add(all(1, 0, "").equals(all(1 + (1L << 32), 0, "")));
        seen.add(all(1, 0, "a").equals(all(1, 0, "b")));
        seen.add(all(1, 0, "a").hashCode() == all(1, 0, "b").hashCode());
        seen.add(new Empty().equals(null) || new Empty().equals(new Own(1)));
        seen.add(new Own(1));
        """,
        "[true, true, true, false, false, false, false, false, Own[number=1]]");
  }

  @Test
  void anAccessorThatDoesMoreIsStillCalled() throws Exception {
    assertSameWhenLinked(
        """
        interface Wide { long plain(); }
        record Parts(long plain, int doubled, int first, int second) implements Wide {
          public int doubled() { return 2 * doubled; }
          public int first() { return second; }
        }
        """,
        """
        Parts parts = new Parts(1, 2, 3, 5);
        ToLongFunction<Parts> referred = Parts::plain;
        seen.addAll(List.of(parts.plain(), ((Wide) parts).plain(), referred.applyAsLong(parts)));
        seen.addAll(List.of(parts.doubled(), parts.first()));
        """,
        "[1, 1, 1, 4, 5]");
  }

  @Test
  void nothingIsLeftToLinkAndASecondRunChangesNothing() throws Exception {
    compile("record Pair(int first, int second) {}", "seen.forEach(one -> seen.add(one));");
    Map<String, String> linked = link();
    assertThat(linked.get("Sample.class")).doesNotContain("LambdaMetafactory");
    assertThat(linked.get("Sample$Pair.class")).contains("java/lang/Integer");
    assertThat(link()).isEqualTo(linked);
  }

  @Test
  void theClassesOfLambdasThatAreGoneAreDeleted() throws Exception {
    compile("", "seen.forEach(seen::add); seen.forEach(seen::remove);");
    assertThat(link()).hasSize(3);
    compile("", "seen.forEach(seen::add);");
    assertThat(link()).hasSize(2);
    Files.delete(folder.resolve("Sample.class"));
    assertThat(link()).isEmpty();
  }
}
