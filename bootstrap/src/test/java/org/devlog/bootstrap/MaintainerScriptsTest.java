package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the Debian package's scripts in a scratch root. Each system path in a script is moved below that root, and the
 * only programs on the path are stand-ins and {@code rm}.
 */
class MaintainerScriptsTest {
    private static final String ENABLED = "etc/systemd/system/multi-user.target.wants/devlog.service";

    @TempDir
    Path root;

    @BeforeEach
    void setUpARunningService() throws IOException {
        for (String file : List.of(ENABLED, "etc/devlog.env", "var/lib/devlog/blog", "running")) {
            write(file, "");
        }
        Files.createDirectories(root.resolve("run/systemd/system"));
        standIn("devlog", "");
        standIn("getent", "");
        Files.createSymbolicLink(root.resolve("bin/rm"), Path.of("/bin/rm"));
        standIn("systemctl", """
                case $* in
                  *is-enabled*)
                    [ ! -e masked ] || { echo masked; exit 1; }
                    [ -e %s ] && echo enabled || { echo disabled; exit 1; } ;;
                  *is-active*) [ -e running ] ;;
                esac""".formatted(ENABLED));
        // Like the real program, this starts only a service that is enabled, and only if the site's policy allows it.
        standIn("deb-systemd-invoke", """
                case $1 in
                  stop) rm -f running ;;
                  restart) [ ! -e %s ] || [ -e forbidden ] || : >running ;;
                esac""".formatted(ENABLED));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    private void standIn(String name, String script) throws IOException {
        assertThat(write("bin/" + name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private String run(String name, String action) throws IOException {
        String script = Files.readString(Path.of("../deploy/debian", name));
        for (String folder : List.of("/etc/", "/var/", "/run/", "/usr/")) {
            script = script.replace(" " + folder, " ." + folder);
        }
        assertThat(script).as("a path outside the scratch root").doesNotContain(" /", "\"/");
        ProcessBuilder command = new ProcessBuilder("/bin/sh", "-c", script, name, action)
                .directory(root.toFile())
                .redirectErrorStream(true);
        command.environment().put("PATH", root.resolve("bin").toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private void remove() throws IOException {
        run("prerm", "remove");
        run("postrm", "remove");
        assertThat(root.resolve("running")).doesNotExist();
    }

    @Test
    void afterARemovalTheServiceStartsAgain() throws IOException {
        remove();
        assertThat(run("postinst", "configure")).isEmpty();
        assertThat(root.resolve("running")).exists();
    }

    @Test
    void afterAPurgeTheBlogIsKeptAndTheInstallationSaysHowToServeIt() throws IOException {
        remove();
        assertThat(run("postrm", "purge")).contains("The blog is still in");
        assertThat(root.resolve("var/lib/devlog/blog")).exists();
        assertThat(run("postinst", "configure")).contains("not enabled", "systemctl enable --now devlog");
    }

    @Test
    void everyOtherReasonWhyTheServiceStaysOffHasItsCure() throws IOException {
        remove();
        write("forbidden", "");
        assertThat(run("postinst", "configure")).contains("not running", "systemctl start devlog");
        write("masked", "");
        assertThat(run("postinst", "configure")).contains("systemctl unmask devlog");
        Files.delete(root.resolve("run/systemd/system"));
        assertThat(run("postinst", "configure")).contains("systemd is not running", "devlog serve");
        Files.delete(root.resolve("etc/devlog.env"));
        assertThat(run("postinst", "configure")).contains("devlog setup").hasLineCount(1);
    }
}
