package org.devlog.adapter.api.console;

import java.util.Optional;
import org.devlog.application.reading.Params;

/**
 * One request to the console.
 *
 * @param author the name on its certificate
 * @param form what was posted; empty for a GET
 * @param session its id, if the cookie is genuine and the session has not ended
 * @param genuine false for a POST without the right token
 */
record Visit(String author, Seal seal, Params form, Optional<String> session, boolean genuine) {}
