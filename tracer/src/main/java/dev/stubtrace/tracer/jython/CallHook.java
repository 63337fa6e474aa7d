package dev.stubtrace.tracer.jython;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.python.core.PyFrame;
import org.python.core.PyFunctionTable;
import org.python.core.PyObject;
import org.python.core.ThreadState;
import org.python.objectweb.asm.ClassReader;
import org.python.objectweb.asm.ClassVisitor;
import org.python.objectweb.asm.ClassWriter;
import org.python.objectweb.asm.MethodVisitor;
import org.python.objectweb.asm.Opcodes;

/**
 * Stands between Jython and the body of every Python function, class and module.
 *
 * <p>Jython's own hook, a thread's {@code profilefunc}, would not do. It cannot be set for threads
 * that Java starts, a profiler replaces it, and {@code sys.getprofile()} crashes on one written in
 * Java. So the one instruction of {@code PyTableCode} that enters a body is pointed here instead.
 */
public final class CallHook {
  private static final String CALLER = "/org/python/core/PyTableCode.class";
  private static final String ENTER_BODY = "call_function";

  private static @Nullable Recorder recorder;

  private CallHook() {}

  /** Must come before any use of Jython, which would load the class unchanged. */
  static void install(Recorder newRecorder) throws IOException, IllegalAccessException {
    recorder = newRecorder;
    try (InputStream original = ThreadState.class.getResourceAsStream(CALLER)) {
      var reader = new ClassReader(original);
      var writer = new ClassWriter(reader, 0);
      reader.accept(new Redirection(writer), 0);
      MethodHandles.privateLookupIn(ThreadState.class, MethodHandles.lookup())
          .defineClass(writer.toByteArray());
    }
  }

  /** Called in place of {@code table.call_function(index, frame, thread)}. */
  public static PyObject call(PyFunctionTable table, int index, PyFrame frame, ThreadState thread) {
    FrameObserver observer = Objects.requireNonNull(recorder).enter(table, index, frame);
    if (observer == null) {
      return table.call_function(index, frame, thread);
    }
    PyObject result;
    try {
      result = table.call_function(index, frame, thread);
    } catch (Throwable thrown) {
      recorder.leave(observer, frame, null, thrown);
      throw thrown;
    }
    recorder.leave(observer, frame, result, null);
    return result;
  }

  private static final class Redirection extends ClassVisitor {
    Redirection(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String callee, String type, boolean isInterface) {
          if (callee.equals(ENTER_BODY)) {
            String hook = CallHook.class.getName().replace('.', '/');
            String withReceiver = "(L" + owner + ";" + type.substring(1);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, hook, "call", withReceiver, false);
          } else {
            super.visitMethodInsn(opcode, owner, callee, type, isInterface);
          }
        }
      };
    }
  }
}
