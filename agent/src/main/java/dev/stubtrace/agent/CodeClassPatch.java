package dev.stubtrace.agent;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes each of Jython's code objects ask the agent for its table of functions, through which
 * Jython enters the body.
 *
 * <p>Jython's own hook, a thread's {@code profilefunc}, would not do. It cannot be set for threads
 * that Java starts, a profiler replaces it, and {@code sys.getprofile()} crashes on one written in
 * Java. The added code names classes of the JDK alone, since Jython's class loader may see no
 * others.
 */
final class CodeClassPatch extends ClassVisitor {
  static final String CLASS = "org/python/core/PyTableCode";
  private static final String TABLE = "org/python/core/PyFunctionTable";
  private static final String HOOK = "stubtrace$hook";
  private static final String HOOK_TYPE = "java/util/function/BiFunction";
  private static final String LOADER = "java/lang/ClassLoader";

  private CodeClassPatch(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] applyTo(byte[] original) {
    ClassReader reader = new ClassReader(original);
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(new CodeClassPatch(writer), 0);
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInsn(int opcode) {
        if (opcode == Opcodes.RETURN && name.equals("<clinit>")) {
          storeHook(mv);
        } else if (opcode == Opcodes.RETURN && name.equals("<init>")) {
          replaceTable(mv);
        }
        super.visitInsn(opcode);
      }
    };
  }

  @Override
  public void visitEnd() {
    visitField(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            HOOK,
            "L" + HOOK_TYPE + ";",
            null,
            null)
        .visitEnd();
    super.visitEnd();
  }

  /**
   * {@code hook = JavaAgent.attach(PyTableCode.class)}, by reflection through the system class
   * loader.
   */
  private static void storeHook(MethodVisitor code) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, LOADER, "getSystemClassLoader", "()L" + LOADER + ";", false);
    code.visitLdcInsn(JavaAgent.class.getName());
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, LOADER, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", false);
    code.visitLdcInsn("attach");
    pushArrayOf(Type.getType(Class.class), code);
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/Class",
        "getMethod",
        "(Ljava/lang/String;[Ljava/lang/Class;)Ljava/lang/reflect/Method;",
        false);
    code.visitInsn(Opcodes.ACONST_NULL);
    pushArrayOf(Type.getObjectType(CLASS), code);
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/reflect/Method",
        "invoke",
        "(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;",
        false);
    code.visitTypeInsn(Opcodes.CHECKCAST, HOOK_TYPE);
    code.visitFieldInsn(Opcodes.PUTSTATIC, CLASS, HOOK, "L" + HOOK_TYPE + ";");
  }

  private static void pushArrayOf(Type onlyClass, MethodVisitor code) {
    code.visitInsn(Opcodes.ICONST_1);
    code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Class");
    code.visitInsn(Opcodes.DUP);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitLdcInsn(onlyClass);
    code.visitInsn(Opcodes.AASTORE);
  }

  /** {@code funcs = hook.apply(funcs, co_filename)}. */
  private static void replaceTable(MethodVisitor code) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETSTATIC, CLASS, HOOK, "L" + HOOK_TYPE + ";");
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, CLASS, "funcs", "L" + TABLE + ";");
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, CLASS, "co_filename", "Ljava/lang/String;");
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        HOOK_TYPE,
        "apply",
        "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    code.visitTypeInsn(Opcodes.CHECKCAST, TABLE);
    code.visitFieldInsn(Opcodes.PUTFIELD, CLASS, "funcs", "L" + TABLE + ";");
  }
}
