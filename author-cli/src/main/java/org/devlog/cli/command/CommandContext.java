package org.devlog.cli.command;

import java.time.Clock;
import java.util.function.Supplier;
import org.devlog.cli.client.ApiAccess;
import org.devlog.cli.terminal.Terminal;

/**
 * What the author's commands run with.
 *
 * @param access reads the certificates when it is called, so that help needs none
 */
public record CommandContext(Terminal terminal, Supplier<ApiAccess> access, Clock clock) {}
