package dev.elmfix.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites compiled classes in place, so that lambdas and the equality of records are plain code.
 * Java links each of them on its first use, which no start-up cache of JDK 17 spares. The source
 * means the same without this step, and running it twice changes nothing.
 */
public final class Prelinker {
  private static final String LAMBDA = "$$Lambda";

  private Prelinker() {}

  /** Takes the folder of the classes. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    for (List<Path> files : filesByNest(folder).values()) {
      List<ClassNode> nest = new ArrayList<>();
      for (Path file : files) {
        if (!file.getFileName().toString().contains(LAMBDA)) {
          ClassNode type = new ClassNode();
          new ClassReader(Files.readAllBytes(file)).accept(type, 0);
          nest.add(type);
        }
      }
      if (link(nest)) {
        for (ClassNode type : nest) {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          type.accept(writer);
          Files.write(fileOf(folder, type.name), writer.toByteArray());
        }
      }
      // The compiler does not know of the lambdas' classes, so it leaves outdated ones behind.
      for (ClassNode type : nest) {
        files.remove(fileOf(folder, type.name));
        if (type.nestMembers != null) {
          type.nestMembers.forEach(member -> files.remove(fileOf(folder, member)));
        }
      }
      for (Path outdated : files) {
        Files.delete(outdated);
      }
    }
  }

  /** The files of each top-level class and of the classes inside it. */
  private static Map<Path, List<Path>> filesByNest(Path folder) throws IOException {
    Map<Path, List<Path>> nests = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).sorted().toList()) {
        Path host = file.resolveSibling(file.getFileName().toString().split("[$.]", 2)[0]);
        nests.computeIfAbsent(host, key -> new ArrayList<>()).add(file);
      }
    }
    return nests;
  }

  private static Path fileOf(Path folder, String internalName) {
    return folder.resolve(internalName + ".class");
  }

  /** Adds the lambdas' classes to a nest, and says whether there was anything to link. */
  private static boolean link(List<ClassNode> nest) {
    ClassNode host = nest.stream().filter(one -> one.nestHostClass == null).findAny().orElse(null);
    if (host == null) {
      return false;
    }
    boolean isChanged = false;
    for (ClassNode type : List.copyOf(nest)) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.isLambda(site)) {
            LambdaClass lambda = new LambdaClass(host.name + LAMBDA + nest.size(), site);
            nest.add(lambda.inNestOf(host));
            method.instructions.set(site, lambda.creation());
            isChanged = true;
          } else if (instruction instanceof InvokeDynamicInsnNode site
              && RecordEquality.isEquality(site)) {
            RecordEquality.spellOut(type, method, site);
            isChanged = true;
          }
        }
      }
    }
    return isChanged;
  }
}
