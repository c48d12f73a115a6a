package org.devlog.adapter.web.cache;

import org.devlog.apimodel.Problem;

/** Says what a reader gets in place of an answer that failed. */
public interface ErrorAnswers {
    Answer refuse(String address, Problem problem);
}
