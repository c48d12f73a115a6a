package org.devlog.bootstrap.storage;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;
import org.devlog.application.storage.StorageFaults;
import org.devlog.domain.Failure;

/** Wraps any adapter's ports, so that every failure in them reaches {@link StorageFaults}. */
public final class FaultReportingPorts {
    private FaultReportingPorts() {}

    public static StoragePorts of(StoragePorts ports, StorageFaults faults) {
        return new StoragePorts(
                reporting(BlogReader.class, ports.reader(), faults),
                reporting(BlogWriter.class, ports.writer(), faults),
                reporting(SearchIndex.class, ports.search(), faults),
                reporting(SharedRecords.class, ports.records(), faults));
    }

    private static <T> T reporting(Class<T> port, T target, StorageFaults faults) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.invoke(target, arguments);
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof Failure.Unavailable failure) {
                    faults.noteFailure(failure.reason());
                }
                throw requireNonNullElse(e.getCause(), e);
            }
        };
        return port.cast(Proxy.newProxyInstance(port.getClassLoader(), new Class<?>[] {port}, handler));
    }
}
