package org.devlog.adapter.web.cache;

import org.devlog.apimodel.Problem;

/** Makes the answer that a reader gets when a request fails. */
public interface ErrorAnswers {
    Answer errorAnswer(String address, Problem problem);
}
