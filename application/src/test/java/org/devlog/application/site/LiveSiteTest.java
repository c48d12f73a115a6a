package org.devlog.application.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.junit.jupiter.api.Test;

class LiveSiteTest {
    private final Storage storage = new InMemoryBlog().ports();

    private static SiteBundle bundle(String settings, String... paths) {
        TreeMap<String, byte[]> files = new TreeMap<>(Map.of(SiteBundle.SETTINGS, settings.getBytes(UTF_8)));
        for (String path : paths) {
            files.put(path, "from the folder".getBytes(UTF_8));
        }
        return new SiteBundle("/notes/", "laptop", "", files);
    }

    @Test
    void everyInstanceShowsTheLatestVersion() {
        Instance writer = new Instance(storage);
        Instance other = new Instance(storage);
        writer.siteWriting.replace("tester", bundle("title: First"));
        other.live.refresh();
        assertThat(other.site.get().title()).isEqualTo("First");
        writer.siteWriting.replace("tester", bundle("title: Second"));
        other.live.refresh();
        assertThat(other.site.isUpToDate()).isFalse();
        assertThat(other.site.get().title()).isEqualTo("Second");
    }

    @Test
    void theServersOwnSettingsAndFilesWin() {
        Map<String, byte[]> files = Map.of("icon.png", new byte[1], "about.md", "from the server".getBytes(UTF_8));
        Instance blog = new Instance(
                storage,
                new LiveSite.ServerSettings(
                        Instance.SITE, Fields.ofConfiguration(".yml", "title: Server\nauthor: Ann"), files));
        List<String> ignored = blog.siteWriting.replace(
                "tester", bundle("title: Folder\nauthor: Ann", ".site/about.md", ".site/icon.svg", ".site/nav.md"));
        assertThat(ignored).containsExactly("title", ".site/about.md");
        assertThat(blog.site.get().title()).isEqualTo("Server");
        assertThat(blog.site.look().about()).contains("from the server");
        assertThat(blog.site.look().files()).containsOnlyKeys("icon.png", "about.md", "nav.md");
    }
}
