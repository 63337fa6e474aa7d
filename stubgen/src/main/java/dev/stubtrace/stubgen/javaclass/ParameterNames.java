package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Identifiers;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The names of parameters, which a class file keeps in one of two optional places. */
final class ParameterNames {
  private final Map<Class<?>, Map<String, Map<Integer, String>>> localsByMethod = new HashMap<>();

  /** Valid in Python, distinct, and numbered where the class has none. */
  List<String> of(Executable executable) {
    List<String> names = new ArrayList<>();
    String key =
        executable instanceof Method method
            ? method.getName() + org.objectweb.asm.Type.getMethodDescriptor(method)
            : "<init>"
                + org.objectweb.asm.Type.getConstructorDescriptor((Constructor<?>) executable);
    Map<Integer, String> locals =
        localsByMethod
            .computeIfAbsent(executable.getDeclaringClass(), ParameterNames::read)
            .getOrDefault(key, Map.of());
    int slot = Modifier.isStatic(executable.getModifiers()) ? 0 : 1;
    for (var parameter : executable.getParameters()) {
      String name = locals.getOrDefault(slot, parameter.getName()).replaceAll("\\W", "_");
      while (!Identifiers.isName(name)
          || Set.of("self", "cls", "properties").contains(name)
          || names.contains(name)) {
        name += "_";
      }
      names.add(name);
      slot += parameter.getType() == long.class || parameter.getType() == double.class ? 2 : 1;
    }
    return names;
  }

  private static Map<String, Map<Integer, String>> read(Class<?> type) {
    Map<String, Map<Integer, String>> methods = new HashMap<>();
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (file != null) {
        new ClassReader(file).accept(new Locals(methods), ClassReader.SKIP_FRAMES);
      }
    } catch (IOException | IllegalArgumentException unreadableOrTooNew) {
      methods.clear();
    }
    return methods;
  }

  private static final class Locals extends ClassVisitor {
    private final Map<String, Map<Integer, String>> methods;

    Locals(Map<String, Map<Integer, String>> methods) {
      super(Opcodes.ASM9);
      this.methods = methods;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      if ((access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) == 0
          || descriptor.startsWith("()")) {
        return null;
      }
      Map<Integer, String> locals =
          methods.computeIfAbsent(name + descriptor, unused -> new HashMap<>());
      return new MethodVisitor(api) {
        @Override
        public void visitLocalVariable(
            String variable, String type, String generic, Label start, Label end, int slot) {
          locals.putIfAbsent(slot, variable);
        }
      };
    }
  }
}
