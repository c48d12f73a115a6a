package org.devlog.adapter.persistence;

import java.io.IOException;
import java.nio.file.Path;
import org.devlog.application.contract.ErasingContract;
import org.devlog.application.contract.OutageContract;
import org.devlog.application.contract.Storage;
import org.devlog.application.contract.StorageContract;
import org.devlog.application.contract.UnusedPiecesContract;
import org.devlog.application.contract.WritingContract;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The storage contracts, on a real file and a real server. */
class ContractTest {
    @TempDir
    static Path folder;

    @RegisterExtension
    static final ReusedBlog FILE = new ReusedBlog(Stores.Kind.FILE);

    @RegisterExtension
    static final ReusedBlog SQLD = new ReusedBlog(Stores.Kind.SQLD);

    @RegisterExtension
    final Stores stores = new Stores();

    @Nested
    class FileStorage extends StorageContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return FILE.empty(folder);
        }
    }

    @Nested
    class FileWriting extends WritingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return FILE.empty(folder);
        }
    }

    @Nested
    @Tag(Services.TAG)
    class SqldStorage extends StorageContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return SQLD.empty(folder);
        }
    }

    @Nested
    @Tag(Services.TAG)
    class SqldWriting extends WritingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return SQLD.empty(folder);
        }
    }

    @Nested
    class FileErasing extends ErasingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return FILE.empty(folder);
        }
    }

    @Nested
    class FileUnused extends UnusedPiecesContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return FILE.empty(folder);
        }
    }

    @Nested
    @Tag(Services.TAG)
    class SqldErasing extends ErasingContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return SQLD.empty(folder);
        }
    }

    @Nested
    @Tag(Services.TAG)
    class SqldUnused extends UnusedPiecesContract {
        @Override
        protected Storage emptyBlog() throws IOException {
            return SQLD.empty(folder);
        }
    }

    @Nested
    @Tag(Services.TAG)
    class SqldOutage extends OutageContract {
        private Sqld sqld;

        @Override
        protected Storage emptyBlog() throws IOException {
            sqld = stores.closing(Sqld.primary(folder.resolve("outage")));
            return stores.ports(sqld.database());
        }

        @Override
        protected void setReachable(boolean reachable) throws IOException {
            if (reachable) {
                sqld.start();
            } else {
                sqld.kill();
            }
        }
    }
}
