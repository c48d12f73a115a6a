package org.devlog.application.authoring.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.reading.StoredAttachment;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.PostImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AttachmentsTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final byte[] content = new byte[Attachment.PART_BYTES + 5];
    private String id;

    @BeforeEach
    void sendTheLastPart() {
        new Random(1).nextBytes(content);
        id = Digest.of(content);
        blog.attachments.putPart(id, 1, Arrays.copyOfRange(content, Attachment.PART_BYTES, content.length));
    }

    private StoredAttachment sendTheRest() {
        blog.attachments.putPart(id, 0, Arrays.copyOf(content, Attachment.PART_BYTES));
        return blog.attachments.complete("tester", id, content.length);
    }

    @Test
    void aFileThatLacksAPartIsRefused() {
        assertThatThrownBy(() -> blog.attachments.complete("tester", id, content.length))
                .hasMessageContaining("did not arrive whole");
    }

    @Test
    void aCompleteFileCannotBeChanged() throws IOException {
        sendTheRest();
        blog.attachments.putPart(id, 1, new byte[5]);
        assertThat(Digest.of(blog.attachments.open(blog.attachments.get(id)).readAllBytes()))
                .isEqualTo(id);
    }

    @Test
    void readersGetAFileOnlyThroughAVisiblePost() throws IOException {
        sendTheRest();
        assertThat(blog.reading.attachment(blog.reading.edition(), id, "a.zip")).isEmpty();
        blog.create(Instance.input("A", "[a](a.zip)").images(List.of(new PostImage(id, "a.zip", null, false))));
        StoredAttachment file =
                blog.reading.attachment(blog.reading.edition(), id, "a.zip").orElseThrow();
        int from = Attachment.PART_BYTES - 2;
        assertThat(file.bytes()).isEqualTo(content.length);
        assertThat(blog.reading.open(file, from, 4).readAllBytes())
                .isEqualTo(Arrays.copyOfRange(content, from, from + 4));
    }

    @Test
    void anImageThatIsDownloadedAsAFileHasNoMetadata() {
        Image.Rendition stripped = new Image.Rendition(Image.FULL, "image/jpeg", 1, 5);
        Image photo = new Image("7", 1, 1, List.of(new Image.Rendition(Image.ORIGINAL, "image/jpeg", 1, 9), stripped));
        assertThat(StoredAttachment.fromStorage(photo).download()).isEqualTo(stripped);
    }
}
