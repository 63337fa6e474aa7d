package dev.stubtrace.cli.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;

/**
 * A handler in place for one signal. Java's only means is {@code sun.misc.Signal}, which every JDK
 * exports. It is reached by reflection, as the compiler's warning about it cannot be suppressed.
 */
record SignalHandler(Method handle, Object signal, Object previous) {
  /** Empty where the system has no such signal, or Java keeps it for itself. */
  static Optional<SignalHandler> install(String name, Runnable action) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            action.run();
            return null;
          };
      Object handler =
          Proxy.newProxyInstance(
              SignalHandler.class.getClassLoader(), new Class<?>[] {handlerType}, onSignal);
      return Optional.of(new SignalHandler(handle, signal, handle.invoke(null, signal, handler)));
    } catch (ReflectiveOperationException unavailable) {
      return Optional.empty();
    }
  }

  void uninstall() {
    try {
      handle.invoke(null, signal, previous);
    } catch (ReflectiveOperationException fault) {
      throw new LinkageError("cannot restore the handler of " + signal, fault);
    }
  }
}
