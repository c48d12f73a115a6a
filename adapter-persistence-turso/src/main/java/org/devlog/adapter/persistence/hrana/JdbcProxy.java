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
 * Shows an object as a JDBC interface of which it implements only a part. JDBC has some 700 methods, and Micronaut Data
 * and Flyway call about 50; the others are refused by name.
 */
final class JdbcProxy {
    private static final Map<Class<?>, Map<Method, Optional<Method>>> METHODS = new ConcurrentHashMap<>();

    private JdbcProxy() {}

    static <T> T of(Class<T> type, Object target) {
        Map<Method, Optional<Method>> methods =
                METHODS.computeIfAbsent(target.getClass(), any -> new ConcurrentHashMap<>());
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
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(wanted.getName())
                        && Arrays.equals(method.getParameterTypes(), wanted.getParameterTypes()))
                .findFirst()
                .or(() -> Optional.of(wanted).filter(method -> method.getDeclaringClass() == Object.class));
    }
}
