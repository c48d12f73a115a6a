package org.devlog.adapter.persistence;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.application.contract.Storage;
import org.devlog.application.contract.StorageContract;
import org.devlog.application.contract.WritingContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The storage contracts, on a real file and a real server. */
class ContractTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    @Nested
    class FileStorage extends StorageContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return stores.ports(stores.empty(Stores.Kind.FILE, folder));
        }
    }

    @Nested
    class FileWriting extends WritingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return stores.ports(stores.empty(Stores.Kind.FILE, folder));
        }
    }

    @Nested
    class SqldStorage extends StorageContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return stores.ports(stores.empty(Stores.Kind.SQLD, folder));
        }
    }

    @Nested
    class SqldWriting extends WritingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return stores.ports(stores.empty(Stores.Kind.SQLD, folder));
        }
    }
}
