package org.devlog.siteimport.generator.eleventy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.devlog.siteimport.reader.SiteReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An address that a script computes is unknown. It is never replaced by Eleventy's default. */
class ScriptPermalinkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '^', textBlock = """
            posts/posts.11tydata.js   # export default {tags: "post"}                                        # /posts/a/
            posts/posts.11tydata.js   # export default {permalink: "/n/{{ page.fileSlug }}/", layout: "x"}   # /n/a/
            posts/posts.11tydata.js   # export default {permalink: data => `/n/${data.page.fileSlug}/`}      # /n/a/
            posts/posts.11tydata.js   # x = {permalink: data => data.draft ? false : data.permalink}         # /posts/a/
            posts/posts.11tydata.js   # x = {permalink: "/n/" + folder}                                      #
            posts/posts.11tydata.js   # x = {permalink: ({title}) => `/n/${slugify(title)}/`}                #
            posts/posts.11tydata.js   # x = {permalink(data) { const title = f(data); return `/${title}/` }} #
            posts/posts.11tydata.js   # x = {permalink: data => data.old ? `/a/${data.title}` : `/b/c`}      #
            posts/posts.11tydata.js   # x = {permalink: data => data.draft ? false : linkOf(data)}           #
            posts/posts.11tydata.js   # x = {eleventyComputed: {permalink}}                                  #
            _data/eleventyComputed.js # x = {permalink: data => linkOf(data)}                                #
            _data/permalink.js        # export default (data) => linkOf(data)                                #
            eleventy.config.js        # config.addGlobalData("permalink", () => linkOf)                      #
            eleventy.config.js        # markdown.use(anchors, {permalink: anchors.permalink.headerLink()})   # /posts/a/
            _includes/post.njk        # ---~permalink: /n/{{ title }}/~---~                                  # /n/A/
            """)
    void onlyAPermalinkOfPlainValuesIsKnown(String file, String script, String address, @TempDir Path root)
            throws IOException {
        Map<String, String> files = Map.of(
                "package.json",
                "\"@11ty/eleventy\"",
                "posts/a.md",
                "---\ntitle: A\nlayout: post\n---\nText",
                file,
                script.replace('~', '\n'));
        for (Map.Entry<String, String> written : files.entrySet()) {
            Files.createDirectories(root.resolve(written.getKey()).getParent());
            Files.writeString(root.resolve(written.getKey()), written.getValue());
        }

        SiteReader reader = new SiteReader(root.toRealPath(), true, any -> false);

        assertThat(reader.entries().get("posts/a.md").addresses())
                .isEqualTo(address == null ? List.of() : List.of(address));
    }
}
