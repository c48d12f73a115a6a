package org.devlog.bootstrap.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.domain.Failure;

/** Controls Devlog's systemd service, by running {@code systemctl} with the given environment. */
record SystemdService(Map<String, String> environment) {
    boolean isRunning() throws InterruptedException {
        return systemctl("is-active").isEmpty();
    }

    /** Makes the service start at boot, and starts or restarts it now. */
    void enableAndRestart() throws InterruptedException {
        for (String action : List.of("enable", "restart")) {
            Optional<String> error = systemctl(action);
            if (error.isPresent()) {
                throw new Failure.Unavailable("systemd did not start the service: " + error.get()
                        + "\nWithout systemd, run \"devlog serve\" with those settings.");
            }
        }
    }

    /** Returns the error message, or nothing if the action succeeded. */
    private Optional<String> systemctl(String action) throws InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder("/usr/bin/env", "systemctl", action, "devlog").redirectErrorStream(true);
        command.environment().putAll(environment);
        try {
            Process process = command.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return process.waitFor() == 0 ? Optional.empty() : Optional.of(output);
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
