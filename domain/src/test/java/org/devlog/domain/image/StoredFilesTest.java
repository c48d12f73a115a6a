package org.devlog.domain.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.devlog.domain.Digest;
import org.devlog.domain.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFilesTest {
    private static final Image.Rendition ORIGINAL = new Image.Rendition(Image.ORIGINAL, "image/jpeg", 2000, 9);
    private static final Image.Rendition FULL = new Image.Rendition(Image.FULL, "image/jpeg", 2000, 8);
    private static final Image.Rendition MEDIUM = new Image.Rendition("800", "image/jpeg", 800, 4);
    private static final Image.Rendition SMALL = new Image.Rendition("400", "image/jpeg", 400, 2);
    private static final Image PHOTO = new Image("7", 2000, 1000, List.of(ORIGINAL, FULL, MEDIUM, SMALL));

    @Test
    void readersGetEverySizeButTheOriginalWithItsMetadata() {
        assertThat(PHOTO.served(Image.ORIGINAL)).isEmpty();
        assertThat(PHOTO.served(Image.FULL)).contains(FULL);
        assertThat(PHOTO.served(Image.THUMB)).contains(SMALL);
        assertThat(PHOTO.served("800")).contains(MEDIUM);
        assertThat(PHOTO.scaled()).containsExactly(SMALL, MEDIUM);
    }

    @Test
    void onlyAnAttachmentSaysThatItIsOne() {
        assertThat(Attachment.stored("a", 3).isAttachment()).isTrue();
        assertThat(PHOTO.isAttachment()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "a/Talk.MP4, video/mp4, video, true",
        "a.opus, audio/ogg, audio, true",
        "page.html, text/plain; charset=utf-8, , true",
        "v1.2/Makefile, text/plain; charset=utf-8, , true",
        "Makefile, text/plain; charset=utf-8, , false",
        "a.exe, application/octet-stream, , false"
    })
    void anAttachmentsTypeFollowsItsName(String name, String type, String player, boolean known) {
        assertThat(Attachment.contentTypeOf(name)).isEqualTo(type);
        assertThat(Attachment.playerOf(name)).isEqualTo(Optional.ofNullable(player));
        assertThat(Attachment.isKnownKind(name)).isEqualTo(known);
    }

    @Test
    void theHighestSiteVersionIsTheSiteAndIsNeverAnImage() {
        Image first = SiteVersion.after(Optional.empty(), new byte[] {1});
        Image second = SiteVersion.after(Optional.of(first), new byte[] {2});
        assertThat(second.id()).isEqualTo("site-0000000002-" + Digest.of(new byte[] {2}));
        Catalog catalog = new Catalog();
        List.of(second, first, PHOTO).forEach(catalog::put);
        assertThat(catalog.site()).contains(second);
        assertThat(catalog.image(first.id())).isEmpty();
        assertThat(catalog.image("7")).contains(PHOTO);
    }
}
