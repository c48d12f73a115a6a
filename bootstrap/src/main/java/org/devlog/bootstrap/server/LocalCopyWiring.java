package org.devlog.bootstrap.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.localcopy.CopiedStorage;
import org.devlog.adapter.localcopy.CopySettings;
import org.devlog.adapter.localcopy.PrivateDisk;
import org.devlog.application.authoring.https.SharedCertificateStore;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.bootstrap.storage.FaultReportingPorts;
import org.devlog.cli.terminal.Messages;

/** Connects the local copy to the chosen database and to the disk. */
final class LocalCopyWiring {
    private LocalCopyWiring() {}

    static CopiedStorage open(ChosenStorage chosen, BlogStore store, long limitBytes, Clock clock, StorageFaults faults)
            throws IOException {
        CopySettings settings = new CopySettings(
                chosen.settings().dataFolder(),
                chosen.provider().remoteIdentity(chosen.settings()),
                limitBytes,
                LocalCopyWiring::isNeededAtStart);
        return new CopiedStorage(
                settings, store::migrate, () -> FaultReportingPorts.of(store.ports(), faults), new ServerDisk(), clock);
    }

    /** A server cannot open its listeners without the revoked keys and the HTTPS certificate. */
    private static boolean isNeededAtStart(String recordName) {
        return recordName.equals(Revocations.RECORD) || recordName.startsWith(SharedCertificateStore.RECORD_PREFIX);
    }

    private static final class ServerDisk implements PrivateDisk {
        @Override
        public Path createFolder(Path folder) throws IOException {
            return PrivateFiles.createFolder(folder);
        }

        @Override
        public void write(Path file, String text) throws IOException {
            PrivateFiles.write(file, text);
        }

        @Override
        public void deleteAll(Path folder) throws IOException {
            PrivateFiles.deleteAll(folder);
        }

        @Override
        public String describe(IOException failure) {
            return Messages.cause(failure);
        }
    }
}
