package org.devlog.application.contract;

class InMemoryBlogTest extends StorageContract {
    @Override
    protected Storage emptyBlog() {
        return new InMemoryBlog().ports();
    }
}
