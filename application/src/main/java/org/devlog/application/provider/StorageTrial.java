package org.devlog.application.provider;

import java.util.List;
import java.util.Map;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.storage.Changes;
import org.devlog.application.storage.SearchIndex;

/** Uses each port as a server does, so that a check fails where serving would. It changes nothing. */
final class StorageTrial {
    /** A JDBC driver may send a statement in another way after the fifth time, and that way can fail on its own. */
    private static final int POLLS = 8;

    /** No blog is ever at this version, so a change that starts from it is always refused. */
    private static final long IMPOSSIBLE_VERSION = -1;

    private StorageTrial() {}

    static void run(StoragePorts ports) {
        Changes blog = ports.reader().changesSince(0);
        for (int poll = 0; poll < POLLS; poll++) {
            ports.reader().changesSince(blog.version());
        }
        blog.posts().stream().findFirst().ifPresent(post -> {
            ports.reader().markdown(List.of(post.body().digest()));
            ports.search().texts(List.of(post.id()));
            ports.writer().revisions(post.id());
        });
        ports.reader().imagePiece("trial", "trial", 0);
        ports.search().search(List.of(new SearchIndex.Term("trial", null)));
        ports.records().get("trial");
        ports.writer().receipt("trial");
        // To refuse this change, the database must begin a write. A read-only database or token fails at that.
        ports.writer()
                .commit(new Change(IMPOSSIBLE_VERSION, List.of(), List.of(), List.of(), Map.of(), List.of(), null));
    }
}
