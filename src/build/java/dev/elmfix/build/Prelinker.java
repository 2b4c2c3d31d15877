package dev.elmfix.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites compiled classes in place, so that Java has less to link and compile at start-up:
 * lambdas become classes, and records get plain equality and plain reads. The source means the same
 * without this step, and running it twice changes nothing.
 */
public final class Prelinker {
  private static final String LAMBDA = "$$Lambda";

  private Prelinker() {}

  /** Takes the folder of the classes. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Map<String, ClassNode> classes = read(folder);
    deleteOutdatedLambdas(folder, classes);
    List<ClassNode> linked = new ArrayList<>(classes.values());
    for (ClassNode type : classes.values()) {
      ClassNode host = classes.getOrDefault(type.nestHostClass, type);
      for (MethodNode method : type.methods) {
        linked.addAll(link(host, type, method));
      }
    }
    RecordAccessors.inline(linked);
    for (ClassNode type : linked) {
      write(folder, type);
    }
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).sorted().toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    return classes;
  }

  /** The compiler does not know of the lambdas' classes, so it leaves them behind. */
  private static void deleteOutdatedLambdas(Path folder, Map<String, ClassNode> classes)
      throws IOException {
    Set<String> members = new HashSet<>();
    classes.values().forEach(type -> members.addAll(membersOf(type)));
    for (String name : List.copyOf(classes.keySet())) {
      if (name.contains(LAMBDA) && !members.contains(name)) {
        classes.remove(name);
        Files.delete(fileOf(folder, name));
      }
    }
  }

  /** Replaces a method's call sites, and gives the classes of its lambdas. */
  private static List<ClassNode> link(ClassNode host, ClassNode owner, MethodNode method) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        if (LambdaClass.isLambda(site)) {
          LambdaClass lambda = new LambdaClass(host.name + LAMBDA + membersOf(host).size(), site);
          lambdas.add(lambda.inNestOf(host));
          method.instructions.set(site, lambda.creation());
        } else if (RecordEquality.isEquality(site)) {
          RecordEquality.spellOut(owner, method, site);
        }
      }
    }
    return lambdas;
  }

  private static List<String> membersOf(ClassNode host) {
    return Objects.requireNonNullElse(host.nestMembers, List.of());
  }

  /** An unchanged file keeps its date, or Maven would compile the tests again. */
  private static void write(Path folder, ClassNode type) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    byte[] bytes = writer.toByteArray();
    Path file = fileOf(folder, type.name);
    if (!Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
      Files.write(file, bytes);
    }
  }

  private static Path fileOf(Path folder, String internalName) {
    return folder.resolve(internalName + ".class");
  }
}
