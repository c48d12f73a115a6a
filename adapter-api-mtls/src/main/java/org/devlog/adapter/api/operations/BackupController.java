package org.devlog.adapter.api.operations;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.server.types.files.StreamedFile;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.slf4j.LoggerFactory;

/** Sends a backup of the blog. A read-only certificate may download it too. */
@Controller(value = "/api/backup", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Produces(MediaType.ALL)
final class BackupController {
    private final BackupSource source;

    BackupController(BackupSource source) {
        this.source = source;
    }

    /**
     * The file is made in the data folder, because the system's temporary folder may be in memory. It is deleted as
     * soon as it is open. The open stream can still read it, and its space is freed after the download.
     */
    @Get
    synchronized HttpResponse<?> backup(Authentication client) throws IOException {
        Path file = Files.createTempFile(PrivateFiles.createFolder(source.folder()), ".download", ".db");
        try {
            long posts = source.store().backUp(file);
            LoggerFactory.getLogger("audit").info("A backup is downloaded by {}", client.getName());
            return HttpResponse.ok(new StreamedFile(
                            Files.newInputStream(file),
                            MediaType.of("application/vnd.sqlite3"),
                            System.currentTimeMillis(),
                            Files.size(file)))
                    .header("Devlog-Posts", String.valueOf(posts));
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
