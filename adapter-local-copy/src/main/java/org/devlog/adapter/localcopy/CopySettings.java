package org.devlog.adapter.localcopy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Says where the copy is kept, and what it holds.
 *
 * @param dataFolder the instance's data folder, in which the copy has a folder of its own
 * @param databaseIdentity names the remote database; empty for a local database, which needs no copy
 * @param limitBytes the most that the Markdown and the files may take; 0 turns the copy off
 * @param isNeededAtStart tells by its name whether the server cannot start without a shared record
 */
public record CopySettings(
        Path dataFolder, Optional<String> databaseIdentity, long limitBytes, Predicate<String> isNeededAtStart) {}
