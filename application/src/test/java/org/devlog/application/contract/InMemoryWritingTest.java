package org.devlog.application.contract;

class InMemoryWritingTest extends WritingContract {
    @Override
    protected Storage emptyBlog() {
        return new InMemoryBlog().ports();
    }
}
