package org.devlog.adapter.web;

import org.devlog.application.testing.Http;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** For a class whose tests share one blog, each with posts of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SharedTestBlog {
    protected final TestBlog blog = new TestBlog();
    protected final Http site = blog.site;

    @AfterAll
    protected void stop() {
        blog.close();
    }
}
