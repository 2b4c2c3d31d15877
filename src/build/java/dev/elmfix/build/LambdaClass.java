package dev.elmfix.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type CHARACTER = Type.getType(Character.class);
  private static final String INSTANCE = "INSTANCE";
  private static final String FACTORY = "capturing";

  private final ClassNode made = new ClassNode();
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type implemented;
  private final Type[] captured;
  private final Method constructor;

  LambdaClass(String internalName, InvokeDynamicInsnNode site) {
    this.site = site;
    self = Type.getObjectType(internalName);
    implemented = Type.getReturnType(site.desc);
    captured = Type.getArgumentTypes(site.desc);
    constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** Serializable lambdas and those with bridges have another factory, and are left to Java. */
  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  /** What takes the call site's place. A lambda that captures nothing is one object. */
  AbstractInsnNode creation() {
    return captured.length == 0
        ? new FieldInsnNode(
            GETSTATIC, self.getInternalName(), INSTANCE, implemented.getDescriptor())
        : new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
  }

  /** Writes the class as a member of a nest, whose private methods it may then call. */
  ClassNode inNestOf(ClassNode host) {
    made.visit(
        host.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {implemented.getInternalName()});
    made.visitNestHost(host.name);
    host.visitNestMember(made.name);
    addConstructor();
    addCreation();
    addForwarder();
    return made;
  }

  private void addConstructor() {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, made);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int index = 0; index < captured.length; index++) {
      made.visitField(
          ACC_PRIVATE | ACC_FINAL, field(index), captured[index].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(index);
      code.putField(self, field(index), captured[index]);
    }
    code.returnValue();
  }

  private void addCreation() {
    Method method =
        captured.length == 0 ? Method.getMethod("void <clinit>()") : new Method(FACTORY, site.desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, method, null, null, made);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (captured.length == 0) {
      made.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, implemented.getDescriptor(), null, null);
      code.putStatic(self, INSTANCE, implemented);
    }
    code.returnValue();
  }

  /** The interface's method, which hands the captured values and its arguments to the target. */
  private void addForwarder() {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, made);
    List<Type> needed = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      needed.add(0, owner);
    }
    for (int index = 0; index < captured.length; index++) {
      code.loadThis();
      code.getField(self, field(index), captured[index]);
    }
    for (int index = 0; index < erased.getArgumentCount(); index++) {
      Type given = instantiated.getArgumentTypes()[index];
      code.loadArg(index);
      convert(code, erased.getArgumentTypes()[index], given);
      convert(code, given, needed.get(captured.length + index));
    }
    code.visitMethodInsn(
        opcodeOf(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    code.returnValue();
  }

  /** The compiler wraps a call of {@code super} in a method, so no other call is special. */
  private static int opcodeOf(Handle target) {
    return switch (target.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.equals(CHARACTER)) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String field(int index) {
    return "captured" + index;
  }
}
