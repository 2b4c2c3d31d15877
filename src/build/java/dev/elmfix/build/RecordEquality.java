package dev.elmfix.build;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_SAME;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the {@code equals} and {@code hashCode} that Java would make for a record. */
final class RecordEquality {
  private static final Type OBJECTS = Type.getObjectType("java/util/Objects");

  private RecordEquality() {}

  static boolean isEquality(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** Replaces the body of a method, which is nothing but the call site. */
  static void spellOut(ClassNode record, MethodNode method, InvokeDynamicInsnNode site) {
    List<Handle> fields = new ArrayList<>();
    for (Object argument : site.bsmArgs) {
      if (argument instanceof Handle field) {
        fields.add(field);
      }
    }
    method.instructions.clear();
    method.localVariables = null;
    // Nobody wrote it, so the coverage report should not list it.
    method.access |= ACC_SYNTHETIC;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, Type.getObjectType(record.name), fields);
    } else {
      writeHashCode(code, Type.getObjectType(record.name), fields);
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label same = code.newLabel();
    Label different = code.newLabel();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(record, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.loadArg(0);
      code.checkCast(record);
      code.getField(record, field.getName(), type);
      if (type.getSort() >= Type.ARRAY) {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      } else {
        // Unlike ==, this tells 0.0 from -0.0 and finds NaN equal to itself, as records do.
        code.invokeStatic(
            wrapperOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, different);
      }
    }
    answerAt(code, same, true);
    answerAt(code, different, false);
  }

  private static void answerAt(GeneratorAdapter code, Label label, boolean answer) {
    code.mark(label);
    // The adapter takes only expanded frames.
    code.getDelegate().visitFrame(F_SAME, 0, null, 0, null);
    code.push(answer);
    code.returnValue();
  }

  private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, field.getName(), type);
      if (type.getSort() >= Type.ARRAY) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      } else {
        code.invokeStatic(
            wrapperOf(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private static Type wrapperOf(Type primitive) {
    return Type.getType(
        switch (primitive.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.CHAR -> Character.class;
          case Type.BYTE -> Byte.class;
          case Type.SHORT -> Short.class;
          case Type.INT -> Integer.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          default -> Double.class;
        });
  }
}
