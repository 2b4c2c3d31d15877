package dev.elmfix.build;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns calls of the accessors of records into reads of their fields. */
final class RecordAccessors {
  private RecordAccessors() {}

  /** Makes the fields public, and rewrites the calls among these classes. The methods stay. */
  static void inline(List<ClassNode> classes) {
    Map<String, FieldNode> fields = new HashMap<>();
    for (ClassNode type : classes) {
      for (FieldNode field : type.fields) {
        if ((type.access & ACC_RECORD) != 0
            && type.methods.stream().anyMatch(method -> onlyGives(method, type, field))) {
          field.access = (field.access & ~ACC_PRIVATE) | ACC_PUBLIC;
          fields.put(type.name + "." + field.name + "()" + field.desc, field);
        }
      }
    }
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof MethodInsnNode call && call.getOpcode() == INVOKEVIRTUAL) {
            FieldNode field = fields.get(call.owner + "." + call.name + call.desc);
            if (field != null) {
              method.instructions.set(
                  call, new FieldInsnNode(GETFIELD, call.owner, field.name, field.desc));
            }
          }
        }
      }
    }
  }

  /** A record may have an accessor of its own, which does more. */
  private static boolean onlyGives(MethodNode method, ClassNode owner, FieldNode field) {
    if (!method.name.equals(field.name) || !method.desc.equals("()" + field.desc)) {
      return false;
    }
    List<AbstractInsnNode> code =
        Arrays.stream(method.instructions.toArray()).filter(one -> one.getOpcode() >= 0).toList();
    return code.size() == 3
        && code.get(0).getOpcode() == ALOAD
        && code.get(1) instanceof FieldInsnNode read
        && read.owner.equals(owner.name)
        && read.name.equals(field.name);
  }
}
