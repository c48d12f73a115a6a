package org.devlog.cli.client;

/** The API said no, or could not be reached. The message is one line for the author. */
public final class ApiFailure extends RuntimeException {
    private final int status;
    private final String problem;

    ApiFailure(int status, String message, String problem) {
        super(message, null, false, false);
        this.status = status;
        this.problem = problem;
    }

    /** Tells whether the fault lies in what was sent, so that other files may still go through. */
    public boolean isAboutTheInput() {
        return status == 400 || status == 413 || status == 422;
    }

    /** Returns the API's JSON, or empty when there was no answer. */
    public String problem() {
        return problem;
    }

    public boolean isNotFound() {
        return status == 404;
    }
}
