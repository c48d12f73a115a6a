package org.devlog.bootstrap;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/**
 * Makes the commands for picocli. A command's constructor may take one of the {@code contexts} as its only argument.
 */
record CommandFactory(List<Object> contexts) implements CommandLine.IFactory {
    @Override
    public <T> T create(Class<T> type) throws Exception {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            for (Object context : contexts) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {context.getClass()})) {
                    constructor.setAccessible(true);
                    return type.cast(constructor.newInstance(context));
                }
            }
        }
        return CommandLine.defaultFactory().create(type);
    }
}
