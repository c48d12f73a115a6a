package org.devlog.adapter.persistence.hrana;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes a JDBC interface from an object that implements only a part of it. JDBC has about 700 methods, and Micronaut
 * Data and Flyway call about 50. Methods are matched by name and parameters, so they look unused in the target classes.
 * Any other method throws an exception that names it.
 */
final class JdbcProxy {
    private static final Map<Class<?>, Map<Method, Optional<Method>>> METHODS = new ConcurrentHashMap<>();

    private JdbcProxy() {}

    static <T> T of(Class<T> type, Object target) {
        Map<Method, Optional<Method>> methods =
                METHODS.computeIfAbsent(target.getClass(), targetClass -> new ConcurrentHashMap<>());
        InvocationHandler handler = (proxy, called, arguments) -> {
            Method method = methods.computeIfAbsent(called, wanted -> find(target.getClass(), wanted))
                    .orElseThrow(() -> new SQLFeatureNotSupportedException(
                            type.getSimpleName() + "." + called.getName() + " is not implemented for libSQL"));
            try {
                return method.invoke(target, arguments);
            } catch (InvocationTargetException e) {
                throw requireNonNullElse(e.getCause(), e);
            }
        };
        return type.cast(Proxy.newProxyInstance(JdbcProxy.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Optional<Method> find(Class<?> owner, Method wanted) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(wanted.getName())
                    && Arrays.equals(method.getParameterTypes(), wanted.getParameterTypes())) {
                return Optional.of(method);
            }
        }
        return wanted.getDeclaringClass() == Object.class ? Optional.of(wanted) : Optional.empty();
    }
}
