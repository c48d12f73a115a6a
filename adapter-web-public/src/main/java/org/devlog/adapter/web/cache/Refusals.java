package org.devlog.adapter.web.cache;

import org.devlog.application.json.Problem;

/** Says what a reader gets in place of an answer that failed. */
public interface Refusals {
    Answer refuse(String address, Problem problem);
}
