package org.devlog.application.authoring.sync;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.Instance;
import org.devlog.domain.Digest;
import org.devlog.domain.post.PostImage;

/** An author's folder, and the requests that the commands send for it. */
final class Folder {
    static final String AUTHOR = "tester";

    private final Instance blog;
    private final String location;

    Folder(Instance blog, String location) {
        this.blog = blog;
        this.location = location;
    }

    /** Starts a request for one file. */
    Request file(String path, String text) {
        return new Request(path, text);
    }

    FileOutcome sync(String path, String text) {
        return file(path, text).sync();
    }

    /** Sends the files in one batch, with the options of the first. */
    List<FileOutcome> syncAll(Request... requests) {
        return send(location, requests);
    }

    List<FileOutcome> publishAll(Request... requests) {
        return send("", requests);
    }

    private List<FileOutcome> send(String syncedFolder, Request... requests) {
        List<SentFile> files = Stream.of(requests).map(Request::sent).toList();
        Set<String> locations = files.stream().map(SentFile::location).collect(Collectors.toSet());
        Request options = requests[0];
        return blog.publishing.publish(
                AUTHOR,
                new FileBatch(
                        files,
                        syncedFolder,
                        options.gone,
                        locations,
                        options.force,
                        options.dryRun,
                        true,
                        options.flags));
    }

    /** One file, and the options that it is sent with. */
    final class Request {
        private final String path;
        private final String text;
        private Set<String> gone = Set.of();
        private List<PostImage> images = List.of();
        private FileHints hints = FileHints.NONE;
        private PostInput flags = PostInput.NOTHING;
        private String target;
        private boolean contentOnly;
        private boolean force;
        private boolean dryRun;
        private boolean pulled;

        private Request(String path, String text) {
            this.path = path;
            this.text = text;
        }

        Request gone(String... paths) {
            gone = Stream.of(paths).map(location::concat).collect(Collectors.toSet());
            return this;
        }

        Request images(PostImage... sent) {
            images = List.of(sent);
            return this;
        }

        Request hints(FileHints given) {
            hints = given;
            return this;
        }

        Request flags(PostInput.Builder given) {
            flags = given.build();
            return this;
        }

        Request updating(String slug) {
            target = slug;
            return this;
        }

        Request contentOnly() {
            contentOnly = true;
            return this;
        }

        Request force() {
            force = true;
            return this;
        }

        Request dryRun() {
            dryRun = true;
            return this;
        }

        Request pulled() {
            pulled = true;
            return this;
        }

        FileOutcome sync() {
            return send(location, this).get(0);
        }

        FileOutcome publish() {
            return send("", this).get(0);
        }

        private SentFile sent() {
            return new SentFile(
                    location + path, path, Digest.of(text), text, images, target, contentOnly, "laptop", pulled, hints);
        }
    }
}
