package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.format.drafts.PublishMarks;

/** A folder in a {@link Workspace}, and the steps that an author takes in it. */
public record WorkingCopy(Workspace workspace, Path root) {
    public WorkingCopy write(String path, String text) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        Files.setLastModifiedTime(Files.writeString(file, text), FileTime.from(workspace.tick()));
        return this;
    }

    public WorkingCopy delete(String path) throws IOException {
        Files.delete(root.resolve(path));
        Files.setLastModifiedTime(root.resolve(path).getParent(), FileTime.from(workspace.tick()));
        return this;
    }

    public WorkingCopy commit() throws IOException {
        return git("add", "-A").git("commit", "--allow-empty", "-m", "Write");
    }

    /** Opens the folder as a command does when it starts. */
    public Checkout open() throws IOException {
        return new Checkout(Folder.at(root), Clock.fixed(workspace.tick(), ZoneOffset.UTC));
    }

    /** Returns what the server would know of the file after a sync from here. */
    public KnownFileJson sync(String path, long id) throws IOException {
        Checkout checkout = open();
        LocalPost post = LocalPost.read(checkout, path);
        return new KnownFileJson(
                post.location(),
                post.fingerprint(),
                false,
                true,
                id,
                LocalSlugs.wantedBy(post),
                false,
                false,
                false,
                checkout.sourceOf(post),
                workspace.tick(),
                false,
                PublishMarks.isIn(post.frontMatter()),
                true,
                null,
                null);
    }

    public WorkingCopy git(String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "git",
                "-c",
                "user.name=Author",
                "-c",
                "user.email=author@blog.example",
                "-c",
                "maintenance.auto=false",
                "-c",
                "core.fsync=none"));
        words.addAll(List.of(arguments));
        ProcessBuilder command =
                new ProcessBuilder(words).directory(root.toFile()).redirectErrorStream(true);
        String now = workspace.tick().getEpochSecond() + " +0000";
        command.environment().put("GIT_AUTHOR_DATE", now);
        command.environment().put("GIT_COMMITTER_DATE", now);
        command.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        command.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        Process git = command.start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.onExit().join().exitValue()).as(output).isZero();
        return this;
    }
}
