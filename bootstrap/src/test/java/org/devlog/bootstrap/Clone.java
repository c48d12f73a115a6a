package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;

/** A working copy of a real Git repository. Each step takes two seconds of a clock that Git, the files and the commands share. */
final class Clone {
    final Path root;
    private final Blog blog;

    private Clone(Blog blog, Path root) {
        this.blog = blog;
        this.root = root;
    }

    /** Makes an empty repository to clone from, and returns its address. */
    static String remote(Blog blog, String name) throws IOException {
        Clone bare = new Clone(blog, Files.createDirectories(blog.folder.resolve(name + ".git")));
        bare.git("init", "--bare", "--template=", "-b", "main");
        Files.writeString(bare.root.resolve("config"), "[receive]\nautogc = false\n", StandardOpenOption.APPEND);
        return bare.root.toUri().toString();
    }

    static Clone of(Blog blog, String remote, String name, String... options) throws IOException {
        Clone clone = new Clone(blog, Files.createDirectories(blog.folder.resolve(name)));
        clone.git(Stream.concat(Stream.of("clone", remote, "."), Stream.of(options))
                .toArray(String[]::new));
        return clone;
    }

    Clone write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.setLastModifiedTime(Files.writeString(root.resolve(path), text), FileTime.from(tick()));
        return this;
    }

    String read(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    Clone commit() throws IOException {
        return git("add", "-A").git("commit", "--allow-empty", "-m", "Write");
    }

    Clone push() throws IOException {
        return git("push", "origin", "HEAD:main");
    }

    /** Runs a command of Devlog's on this folder. */
    Blog.Ran run(String command, String... flags) {
        tick();
        return blog.run(
                Stream.concat(Stream.of(command, root), Stream.of(flags)).toArray());
    }

    Blog.Ran sync(String... flags) {
        return run("sync", flags);
    }

    Clone git(String... arguments) throws IOException {
        Blog.Ran ran = tryGit(arguments);
        assertThat(ran.status()).as(ran.out()).isZero();
        return this;
    }

    Blog.Ran tryGit(String... arguments) throws IOException {
        ProcessBuilder git = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        "git",
                                        "-c",
                                        "user.name=Author",
                                        "-c",
                                        "user.email=author@blog.example",
                                        "-c",
                                        "init.defaultBranch=main",
                                        "-c",
                                        "maintenance.auto=false",
                                        "-c",
                                        "core.fsync=none"),
                                Stream.of(arguments))
                        .toList())
                .directory(root.toFile())
                .redirectErrorStream(true);
        String now = tick().getEpochSecond() + " +0000";
        git.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        git.environment()
                .putAll(Map.of(
                        "GIT_AUTHOR_DATE",
                        now,
                        "GIT_COMMITTER_DATE",
                        now,
                        "GIT_CONFIG_GLOBAL",
                        "/dev/null",
                        "GIT_EDITOR",
                        "true"));
        Process process = git.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Blog.Ran(process.onExit().join().exitValue(), said, "");
    }

    private Instant tick() {
        blog.commandClock = Clock.fixed(blog.commandClock.instant().plusSeconds(2), ZoneOffset.UTC);
        return blog.commandClock.instant();
    }
}
