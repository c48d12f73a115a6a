package org.devlog.siteimport.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each generator's folder is taken for, and what the server is sent for its files. */
class SiteReaderTest {
    private static final String JEKYLL =
            "_config.yml: url: https://old.example⏎baseurl: ''⏎note: Hi ¦ _posts/2020-01-02-other.md: ---⏎title: Other⏎---⏎## I_O";
    private static final Map<String, String> SITES = Map.of(
            "_posts/2021-03-04-a.md",
                    JEKYLL
                            + " ¦ _includes/fig.html: <figure>⏎⏎    <img src=\"{{ include.src }}\">⏎</figure> ¦ _data/tools.yml: - name: awk⏎- name: sed ¦ .env: KEY=1"
                            + " ¦ _includes/loop.html: {% include loop.html %} ¦ _drafts/plan.md: ---⏎title: Plan⏎---⏎x ¦ img/a b.png: x",
            "content/posts/a.md",
                    "hugo.toml: baseURL = 'https://old.example/'⏎[params]⏎mail = 'me' ¦ content/posts/other/index.md: ---⏎title: O⏎---⏎x ¦ content/posts/other/a.svg: x"
                            + " ¦ layouts/shortcodes/high.html: {{ highlight .Inner (.Get 0) }} ¦ layouts/shortcodes/key.html: <kbd>{{ .Get 0 }}</kbd>"
                            + " ¦ devlog.yml: shortcodes:⏎  price: '**{{ args[0] }} {{ unit }}{{ absent }}**'",
            "content/a.md",
                    "config.toml: base_url = 'https://old.example' ¦ content/b/2020-01-02-Other_One.md: +++⏎title = 'O'⏎+++⏎x",
            "source/_posts/a.md",
                    "_config.yml: permalink: :year/:title/ ¦ source/_posts/other.md: title: The other⏎date: 2020-01-02⏎---⏎x ¦ source/_posts/a/p.png: x",
            "src/content/blog/a.mdx",
                    "astro.config.mjs: export default {} ¦ src/pages/blog/[...slug].astro: x ¦ src/assets/p.png: x",
            "posts/a.md", ".eleventy.js: x ¦ _data/me.json: {\"name\": \"Ada\"} ¦ _includes/hi.liquid: Hi {{ who }}",
            "vault/a.md", ".obsidian/app.json: {} ¦ deep/My Note.md: ---⏎aliases: [MN]⏎---⏎x ¦ files/pic.png: x",
            "note.md", "other.md: x");

    @TempDir
    Path root;

    /** Files are parted by ¦, and each is its path, a colon and its text. */
    private static SiteReader site(Path root, String files) throws IOException {
        for (String file : files.split(" ¦ ")) {
            String[] parts = file.split(": ", 2);
            Files.createDirectories(root.resolve(parts[0]).getParent());
            Files.writeString(root.resolve(parts[0]), parts[1].replace("⏎", "\n") + "\n");
        }
        return new SiteReader(root.toRealPath(), true, file -> false);
    }

    private static Translated translate(Path root, String path, String body) throws IOException {
        String text = "---\ntitle: A\ndate: 2021-03-04\n---\n" + body.replace("⏎", "\n");
        return site(root, SITES.get(path) + " ¦ " + path + ": " + text).translate(path, text);
    }

    private static String bodyOf(Translated sent) {
        return sent.text().substring(Fields.bodyStart(sent.text())).strip().replace("\n", "⏎");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      _posts/2021-03-04-a.md § [o]({{ site.baseurl }}{% post_url 2020-01-02-other %})           § [o](/2020/01/02/other.html)
      _posts/2021-03-04-a.md § [o](http://www.old.example/2020/01/02/other#i-o)                  § [o](/2020/01/02/other.html#i_o)
      _posts/2021-03-04-a.md § [o]({% link _posts/2020-01-02-other.md %}) {{ site.note | upcase }} § [o](/2020/01/02/other.html) HI
      _posts/2021-03-04-a.md § Code:⏎{% highlight c linenos %}⏎a * b⏎{% endhighlight %}⏎After    § Code:⏎⏎```c linenos⏎a * b⏎```⏎⏎After
      _posts/2021-03-04-a.md § - Code:⏎  {% highlight c %}⏎  a⏎  {% endhighlight %}⏎- b          § - Code:⏎⏎  ```c⏎  a⏎  ```⏎⏎- b
      _posts/2021-03-04-a.md § {% raw %}{{ a }} {% if %}{% endraw %}{% comment %}no{% endcomment %} § {{ a }} {% if %}
      _posts/2021-03-04-a.md § `{{ user.name }}` {{ page.title }}                                § `{{ user.name }}` A
      _posts/2021-03-04-a.md § {% for t in site.data.tools -%} {{ t.name }}, {%- endfor %}       § awk,sed,
      _posts/2021-03-04-a.md § {% for p in site.posts %}{{ p.title }} {{ p.date | date: "%Y" }};{% endfor %} § A 2021;Other 2020;
      _posts/2021-03-04-a.md § {% assign s = "/x.png" %}{% include fig.html src=s %}             § <figure>⏎<img src="/x.png">⏎</figure>
      _posts/2021-03-04-a.md § a{% include ../.env %}{% include_relative ../../../etc/hostname %}b § ab
      _posts/2021-03-04-a.md § ![s](/img/a b.png)                                                § ![s](/img/a%20b.png)
      _posts/2021-03-04-a.md § ![s](/s.png){: width="50"}⏎[a](b){:target="_blank"}               § <img src="/s.png" alt="s" width="50"> [a](b)
      _posts/2021-03-04-a.md § * TOC⏎{:toc}⏎⏎> Careful⏎{: .prompt-warning }                      § > [!WARNING]⏎> Careful
      _posts/2021-03-04-a.md § Use {:?} and `{: .a}`                                             § Use {:?} and `{: .a}`
      _posts/2021-03-04-a.md § So $$a_1$$ and \\\\(b\\_1\\\\).                                   § So $`a_1`$ and $`b_1`$.
      _posts/2021-03-04-a.md § <div markdown="1">⏎*a*⏎</div>                                     § <div>⏎⏎*a*⏎⏎</div>
      _posts/2021-03-04-a.md § <div>⏎⏎    <b>a</b>⏎</div>⏎*b*                                    § <div>⏎    <b>a</b>⏎</div>⏎⏎*b*
      content/posts/a.md § {{< figure src="a.png" alt="x" caption="A *b*" >}}                    § ![x](a.png)⏎_A *b*_
      content/posts/a.md § [o]({{< ref "other#x" >}}) [p]({{% relref "/posts/other/index.md" %}}) § [o](/posts/other/#x) [p](/posts/other/)
      content/posts/a.md § {{<youtube abc>}}                                                     § <iframe src="https://www.youtube.com/embed/abc"></iframe>
      content/posts/a.md § {{< highlight go "hl_lines=2" >}}⏎a⏎{{< /highlight >}}                § ```go {hl_lines=2}⏎a⏎```
      content/posts/a.md § `{{</* ref "a" */>}}` {{ .Title }} {{< param mail >}}                 § `{{< ref "a" >}}` {{ .Title }} me
      content/posts/a.md § {{< img src="a.png" caption="c > d" >}}                               § ![](a.png)⏎*c > d*
      content/posts/a.md § {{<notice type="warning">}}⏎  Mind {{< key Esc />}}⏎{{</notice>}}     § > [!WARNING]⏎> Mind <kbd>Esc</kbd>
      content/posts/a.md § {{< high rust >}}⏎*a*⏎{{< /high >}}                                   § ```rust⏎*a*⏎```
      content/posts/a.md § It is {{< price 5 unit="€" >}}.                                       § It is **5 €**.
      content/posts/a.md § ![a](../other/a.svg) [o](../other/)                                   § ![a](/posts/other/a.svg) [o](/posts/other/)
      content/posts/a.md § $ \\frac a b $ costs $ 5 or $ 6, $a\\_1$ and \\(x^2\\)                § $`\\frac a b`$ costs $ 5 or $ 6, $a_1$ and $`x^2`$
      content/a.md § ## I/O Ports⏎## Plain⏎[x](#i-o-ports) [o](@/b/2020-01-02-Other_One.md)      § ## I/O Ports {#i-o-ports}⏎## Plain⏎[x](#i-o-ports) [o](/b/other-one/)
      content/a.md § {% note(title="T") %}⏎a⏎{% end %}⏎{{/* b() */}} {{ c }}                     § > [!NOTE] T⏎> a⏎⏎{{ b() }} {{ c }}
      source/_posts/a.md § {% post_link other %} {% asset_img p.png A pic %}                     § [The other](/2020/other/) ![A pic](/2021/a/p.png)
      source/_posts/a.md § {% codeblock a.js mark:2 %}⏎`x`⏎{% endcodeblock %}⏎`{% raw %}`        § ```js title="a.js" {2}⏎`x`⏎```⏎⏎`{% raw %}`
      src/content/blog/a.mdx § import p from '../../assets/p.png';⏎⏎<Image src={p} alt="P" />⏎{/* no */} § ![P](../../assets/p.png)
      src/content/blog/a.mdx § <Aside type="tip">⏎  `<B />` {frontmatter.title}⏎</Aside>⏎⏎:::note[T]⏎b⏎::: § > [!TIP]⏎> `<B />` A⏎⏎> [!NOTE] T⏎> b
      posts/a.md § {% render "hi", who: me.name %} {{ title }}                                   § Hi Ada⏎ A
      vault/a.md § [[My Note]] [[mn#A b|c]] ![[pic.png]] [[Gone]] `[[x]]`                        § [My Note](../deep/My%20Note.md) [c](../deep/My%20Note.md#a-b) ![](../files/pic.png) Gone `[[x]]`
      vault/a.md § ==a== %%private%% ![[pic.png|200]]                                            § <mark>a</mark>  <img src="../files/pic.png" alt="" width="200">
      content/a.md § {{ admonition(type='tip', text='It's l\\'eau (here)') }} § > [!TIP]⏎> It's l'eau (here)
      content/posts/a.md § So $> \\frac 2 3$of $HOME\\bin\\$name § So $`> \\frac 2 3`$of $HOME\\bin\\$name
      content/posts/a.md § <blockquote>⏎a⏎</blockquote>⏎See [b](https://b.example) § <blockquote>⏎a⏎</blockquote>⏎⏎See [b](https://b.example)
      content/posts/a.md § `\\(a_1\\)` § `\\(a_1\\)`
      content/posts/a.md § # <a id="b"></a> Two words⏎[x](#-two-words) § # <a id="b"></a> Two words⏎[x](#two-words)
      _posts/2021-03-04-a.md § A lock:⏎{: #lock} § <span id="lock"></span>A lock:
      content/posts/a.md § So that$\\frac p q$ costs US$5 or US$6 § So that$`\\frac p q`$ costs US$5 or US$6
      posts/a.md § <p>⏎a⏎</p>⏎```⏎\\(x_1\\)⏎``` § <p>⏎a⏎</p>⏎⏎```⏎\\(x_1\\)⏎```
      vault/a.md § a⏎b § a  ⏎b
            _posts/2021-03-04-a.md § | a | b |⏎| c | d | § | | |⏎|---|---|⏎| a | b |⏎| c | d |
            note.md § {{ site.url }} {% raw %} {{< a >}} [[b]] {: .c}                                  § {{ site.url }} {% raw %} {{< a >}} [[b]] {: .c}
      """)
    void translatesAsTheGeneratorShowed(String path, String typed, String expected) throws IOException {
        assertThat(bodyOf(translate(root, path, typed))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      _config.yml: permalink: /:year/:title/ ¦ _posts/2020-01-02-A b.md: x                                  § /2020/A-b/
      _config.yml: baseurl: /site⏎permalink: pretty ¦ go/_posts/2020-1-2-a.md: ---⏎categories: Web Dev⏎---⏎x § /site/go/web/dev/2020/01/02/a/
      _config.yml: url: me.example⏎baseurl: /~me ¦ _posts/_old/2019-01-01-b.md: x ¦ _posts/2020-01-02-a.md: x § /~me/2020/01/02/a.html
            _config.yml: a: b ¦ _posts/2020-01-02-a.html: ---⏎date: 2020-01-02 23:00 -0800⏎redirect_from: /o⏎---⏎x § /2020/01/03/a.html /2020/01/02/a.html /o
      _config.yml: defaults: [{scope: {type: posts}, values: {permalink: /p/:slug}}] ¦ _posts/2020-01-02-A.md: x § /p/a
      hugo.yaml: permalinks: {posts: /:year/:monthname/:slug/} ¦ content/posts/a.md: ---⏎title: "C++, Go! "⏎date: 2020-01-02⏎---⏎x § /2020/january/c++-go/
      config.toml: uglyURLs = true ¦ content/blog/My Post/index.md: x                                       § /blog/my-post.html
      config/_default/hugo.toml: a = 1 ¦ config/_default/languages.ja.toml: contentDir = 'content/ja' ¦ content/ja/posts/a.md: ---⏎aliases: [b]⏎---⏎x § /ja/posts/a/ /b /ja/posts/b
      config.toml: base_url = '/'⏎[languages.fr] ¦ content/blog/2020-01-02-Été.fr.md: x                     § /fr/blog/ete/
      _config.yml: permalink: p/:abbrlink.html ¦ source/_posts/a.md: ---⏎abbrlink: 7f⏎---⏎x                 § /p/7f.html
      .eleventy.js: dir: {input: "src"} ¦ src/blog/blog.json: {"permalink": "/{{ page.fileSlug }}/"} ¦ src/blog/2020-01-02-a.md: x § /a/
      astro.config.ts: base: '/b' ¦ src/pages/posts/[id].astro: getCollection("blog") ¦ src/content/blog/A b.md: x § /b/posts/a-b/
      astro.config.ts: x ¦ src/pages/[...lang]/posts/[...posts_slug].astro: x ¦ src/content/posts/a-ja.md: ---⏎lang: ja⏎abbrlink: a⏎---⏎x § /ja/posts/a/
      astro.config.ts: defaultLocale: 'zh' ¦ src/pages/[...lang]/[slug].astro: getCollection('posts') ¦ src/pages/t/[id].astro: x ¦ src/content/daily/a.md: ---⏎lang: zh⏎date: 2020-01-02⏎---⏎x § /a/
      astro.config.ts: x ¦ src/content.config.ts: glob({base: './src/content'}) ¦ src/pages/[slug].astro: x ¦ src/content/projects/a.md: ---⏎date: 2020-01-02⏎abbrlink: p/a⏎---⏎x § /p/a/
      quartz.config.ts: x ¦ content/on/A & B.md: x                                                          § /on/A--and--B
      devlog.yml: posts: til⏎permalink: /:folder/:slug ¦ else.md: x ¦ til/go/a.md: x                        § /go/a
      """)
    void knowsWhereThePostWas(String files, String addresses) throws IOException {
        assertThat(site(root, files).entries().values().stream().filter(entry -> entry.role() == Entry.Role.POST))
                .singleElement()
                .satisfies(
                        post -> assertThat(String.join(" ", post.addresses())).isEqualTo(addresses));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      {% for i in (1..40) %}{% assign s = s | append: s | append: "ab" %}{% endfor %} § more than the limit
      {% for i in (1..9999) %}{% for j in (1..9999) %}{% endfor %}{% endfor %}        § past the limit
      {% include loop.html %}                                                         § deeper than the limit
      {% if %}                                                                        § cannot be run
      {{ nobody }}                                                                    § has no value
      {% post_url 2020-01-01-gone %}                                                  § names no post
      """)
    void liquidThatCannotRunCostsAWarningOnItsLineAndNoWords(String liquid, String warning) throws IOException {
        Translated sent = translate(root, "_posts/2021-03-04-a.md", "Before⏎⏎" + liquid + "⏎⏎After");
        assertThat(bodyOf(sent)).startsWith("Before").endsWith("After");
        assertThat(sent.warnings().get(0))
                .satisfies(first ->
                        assertThat(first.toString()).startsWith("Line 7: ").contains(warning));
    }

    @Test
    void aVaultInWhichSomeNotesAreChosenKeepsTheRestPrivate() throws IOException {
        SiteReader vault = site(
                root,
                ".obsidian/templates.json: {\"folder\": \"T\"} ¦ T/t.md: x ¦ diary.md: x ¦ shown.md: ---⏎publish: true⏎---⏎x");
        assertThat(vault.entries().values().stream()
                        .filter(entry -> entry.role() != Entry.Role.LEFT_OUT)
                        .map(Entry::path))
                .containsExactly("shown.md");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      {% asset_img a.png %}                       § {% asset_img a.png %} looks like a template's tag
      See [it]((https://a.example/b) now          § ]((https://a.example/b looks like a link
      <div>[it](/a/b)</div>                       § ](/a/b) looks like a link
      Call ```f()`` now                           § ```f()`` now looks like code
      It is $$x                                   § $$x looks like a formula
      `{% a %}` <code>$$</code> $$x$$ a[1](b)     §
            This [`[[bin]]` part](https://a.example/)   §
      <pre>{{ a }}</pre><!-- [a](/b) -->          §
      """)
    void markupThatReadersWouldSeeIsNamedWithItsLine(String typed, String warning) throws IOException {
        Translated sent =
                translate(root, "content/posts/a.md", "{{< highlight c >}}x{{< /highlight >}}⏎⏎Before⏎⏎" + typed);
        assertThat(sent.warnings())
                .map(Object::toString)
                .isEqualTo(warning == null ? List.of() : List.of("Line 9: " + warning + ", but shows as typed."));
    }

    @ParameterizedTest
    @CsvSource({
        "unlisted: true, unlisted: true",
        "build: {list: never}, list: never",
        "_build: {list: false}, list: false"
    })
    void aPageThatWasServedButNotListedIsNamed(String key, String named) throws IOException {
        String text = "---\ntitle: A\ndate: 2021-03-04\n" + key + "\n---\nWords";
        Translated sent = site(root, "hugo.toml: baseURL = '/' ¦ content/posts/a.md: " + text)
                .translate("content/posts/a.md", text);
        assertThat(sent.warnings()).singleElement().asString().contains('"' + named + "\" makes it a draft");
    }

    @Test
    void markupThatAWarningExplainsGetsNoSecondOne() throws IOException {
        assertThat(translate(root, "_posts/2021-03-04-a.md", "{{ nobody }}").warnings())
                .hasSize(1);
        assertThat(translate(root.resolve("notes"), "note.md", "{{ nobody }}").warnings())
                .isEmpty();
    }

    @Test
    void blogdownsFormulasComeOutOfTheirCodeSpans() throws IOException {
        site(root, ".Rprofile: options(blogdown.ext = '.md')");
        assertThat(bodyOf(translate(root, "content/posts/a.md", "`\\(a_1\\)` `f(x)`⏎⏎`$$b^2$$`")))
                .isEqualTo("$`a_1`$ `f(x)`⏎⏎$$b^2$$");
    }

    @Test
    void aLinkFindsAPostWhoseAddressOnlyTheSitesCodeKnows() throws IOException {
        site(
                root,
                "src/content.config.ts: generateId ¦ src/content/blog/2020-01-02-one.md: x ¦ src/content/blog/two.mdx: x"
                        + " ¦ src/content/blog/x/twin.md: x ¦ src/content/blog/y/twin.md: x");
        assertThat(bodyOf(translate(
                        root,
                        "src/content/blog/a.mdx",
                        "[a](/2020/01/one) [b](/2020/two/) [c](/2020/twin) [d](/tags/one)")))
                .isEqualTo("[a](2020-01-02-one.md) [b](/two) [c](/2020/twin) [d](/tags/one)");
    }

    @Test
    void aLinkIntoTheTextOfASectionsPageIsNamed() throws IOException {
        site(root, "content/tools/t.md: ---⏎date: 2020-01-02⏎---⏎x");
        assertThat(translate(root, "content/posts/a.md", "[a](/tools/) [b](/tools/#install) [c](/#news)")
                        .warnings())
                .map(Object::toString)
                .containsExactly(
                        "Line 5: /tools/#install names a place in the home page or a section's, whose text does not come over.",
                        "Line 5: /#news names a place in the home page or a section's, whose text does not come over.");
    }

    @Test
    void anIndexWithADateIsNamedAfterItsFolder() throws IOException {
        String path = "posts/trip/2020-01-02-index.md";
        SiteReader site = site(
                root,
                ".eleventy.js: x ¦ posts/posts.json: {\"permalink\": \"/b/{{ page.fileSlug }}/\"} ¦ " + path + ": x");
        assertThat(site.entries().get(path).addresses()).containsExactly("/b/trip/");
        assertThat(site.slugOf(path)).map(Object::toString).contains("trip");
    }

    @Test
    void aDataScriptCountsOnlyIfItHoldsNothingButTexts() throws IOException {
        site(
                root,
                "_data/site.js: export default {⏎  name:⏎    'A',⏎  last: \"Z\"⏎} ¦ _data/made.js: module.exports = {a: 'a', sum: 'a' + 'b'};");
        assertThat(bodyOf(translate(root, "posts/a.md", "{{ site.name }} {{ site.last }} {{ made.sum }}")))
                .isEqualTo("A Z {{ made.sum }}");
    }

    @ParameterizedTest
    @CsvSource({"config.toml: base_url = '/'", "hugo.toml: a = 1"})
    void aSectionOfPagesListsThoseThatReadersSee(String configuration) throws IOException {
        String index = "content/projects/_index.md";
        SiteReader site = site(
                root,
                configuration + " ¦ " + index + ": ---⏎title: Projects⏎--- ¦ content/blog/_index.md: x"
                        + " ¦ content/projects/a.md: ---⏎title: A⏎weight: 20⏎description: Small⏎---⏎x ¦ content/projects/b/index.md: ---⏎title: B⏎weight: 3⏎---⏎x"
                        + " ¦ content/projects/c.md: ---⏎title: C⏎draft: true⏎---⏎x ¦ content/projects/d.md: ---⏎title: D⏎expiryDate: 2020-01-02⏎---⏎x");
        assertThat(site.entries().values().stream()
                        .filter(entry -> entry.role() == Entry.Role.PAGE)
                        .map(Entry::path))
                .contains(index)
                .doesNotContain("content/blog/_index.md");
        assertThat(site.entries().get(index).addresses()).containsExactly("/projects/");
        assertThat(bodyOf(site.translate(index, Files.readString(root.resolve(index)))))
                .isEqualTo("- [B](/projects/b/)⏎- [A](/projects/a/): Small");
    }

    @Test
    void aBrokenConfigurationIsNamedWithItsLine() {
        assertThatThrownBy(() -> site(root, "_posts/2020-01-02-a.md: x ¦ _config.yml: a: b⏎exclude: [c"))
                .hasMessageStartingWith("_config.yml:2: The YAML is broken");
    }

    @Property(tries = 150, seed = "13")
    void wordsOutsideAnySyntaxSurviveInOrderAndKeepTheirLines(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "{{",
                "}}",
                "{% endif %}",
                "{% if a %}{% endif %}",
                "{{< /b >}}",
                "{{< b x=\"y.png\" >}}",
                "{% b() %}",
                "{% end %}",
                "[[",
                "]]",
                "](",
                "{: .a}",
                "$",
                "\\(",
                ":::",
                "<B>",
                "</B>",
                "<div>",
                "`",
                "> ",
                "- ",
                "{% highlight c %}\nx\n{% endhighlight %}",
                "\ufdd0",
                "\ufdd29\ufdd3",
                " ",
                "\n");
        String path = SITES.keySet().stream().sorted().toList().get(random.nextInt(SITES.size()));
        String noise = IntStream.range(0, random.nextInt(12))
                .mapToObj(i -> pieces.get(random.nextInt(pieces.size())))
                .collect(Collectors.joining());
        Path folder = Files.createTempDirectory("site");
        try {
            Translated sent = translate(folder, path, "first\n\n" + noise + "\n\nlast");
            assertThat(bodyOf(sent)).as(noise).startsWith("first⏎").endsWith("⏎last");
            assertThat(sent.lines().get().inFile((int) sent.text().lines().count()))
                    .as(noise)
                    .isEqualTo(9 + noise.chars().filter(c -> c == '\n').count());
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
