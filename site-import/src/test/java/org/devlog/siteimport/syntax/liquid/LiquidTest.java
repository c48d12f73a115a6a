package org.devlog.siteimport.syntax.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiquidTest {
    private final Liquid liquid = new Liquid(OldSite.at("https://old.example/blog", List.of(), Fields.NONE));
    private final List<String> warnings = new ArrayList<>();

    private String render(String template, Map<String, Object> variables) {
        return liquid.render(
                template, variables, Liquid.Host.withoutTags((typed, message) -> warnings.add(typed + " " + message)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            {% for i in (1..3) %}{{ i }}{% endfor %}          => 123
            a {%- comment %}b{% endcomment -%} c{% # d %}     => ac
            {% raw %}{{ a }}{% endraw %}                      => {{ a }}
            {{ "/a.png" | relative_url }}                     => /blog/a.png
            {{ "/a.png" | absolute_url }}                     => https://old.example/blog/a.png
            {{ "Hello, world" | slugify }}                    => hello-world
            {{ "one two  three" | number_of_words }}          => 3
            {{ "*a*" | markdownify | strip }}                 => <p><em>a</em></p>
            {{ "2020-01-02" | date_to_long_string }}          => 02 January 2020
            """)
    void theLanguageAndJekyllsFiltersRun(String template, String expected) {
        assertThat(render(template, Map.of())).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUndefinedVariableStaysAsTypedAndGetsAWarningOutsideCode() {
        assertThat(render("{{ a }} `{{ b }}`", Map.of())).isEqualTo("{{ a }} `{{ b }}`");
        assertThat(warnings).singleElement().asString().startsWith("{{ a }} has no value");
    }

    @Test
    void anUnknownFilterIsSkipped() {
        assertThat(render("{{ name | shout }}", Map.of("name", "Ada"))).isEqualTo("Ada");
        assertThat(warnings).singleElement().asString().contains("its filters");
    }

    @Test
    void brokenLogicShowsAsTypedAndTheOutputsStillRun() {
        assertThat(render("{% if name %}{{ name }}", Map.of("name", "Ada"))).isEqualTo("{% if name %}Ada");
        assertThat(warnings).singleElement().asString().contains("conditions and loops show as typed");
    }

    @Test
    void aTemplateThatProducesTooMuchTextIsStopped() {
        String doubling = "{% assign a = 'x' %}{% for i in (1..30) %}{% assign a = a | append: a %}{% endfor %}";

        assertThat(render(doubling, Map.of())).isEqualTo(doubling);
        assertThat(warnings).singleElement().asString().contains("4 MiB");
    }

    @Test
    void anExactRenderingGivesNothingIfAnyPartFails() {
        assertThat(liquid.renderExactly("/{{ name }}/", Map.of("name", "a"))).contains("/a/");
        assertThat(liquid.renderExactly("/{% plugin %}/", Map.of())).isEmpty();
    }

    @Test
    void theRowsOfACsvFileCanBeGrouped(@TempDir Path root) throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("_data")).resolve("tools.csv"), """
                name,kind
                "awk, ""new""\",text
                sed,text
                make,build
                """);
        Map<String, Object> data = SiteData.in(new SiteFiles(root.toRealPath(), file -> false), "_data");
        String groups = "{% assign groups = data.tools | group_by: 'kind' %}"
                + "{% for group in groups %}{{ group.name }}: {{ group.items[0].name }}. {% endfor %}";

        assertThat(render(groups, Map.of("data", data))).isEqualTo("text: awk, \"new\". build: make. ");
    }
}
