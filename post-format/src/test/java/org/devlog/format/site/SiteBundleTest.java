package org.devlog.format.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteBundleTest {
    private static SiteBundle bundle(String folder, String path, byte[] content) {
        return new SiteBundle(folder, "s", "", new TreeMap<>(Map.of(path, content)));
    }

    @Test
    void theStoredEncodingIsTheLengthAndTheBytesOfEachPart() {
        byte[] stored =
                HexFormat.of().parseHex("0000000166" + "0000000173" + "00000000" + "0000000170" + "000000020102");
        SiteBundle bundle = bundle("f", "p", new byte[] {1, 2});
        assertThat(bundle.encoded()).isEqualTo(stored);
        assertThat(SiteBundle.decode(stored)).usingRecursiveComparison().isEqualTo(bundle);
    }

    @Test
    void theFingerprintDependsOnTheFilesAndNotOnTheFolder() {
        assertThat(bundle("a", ".site/x", new byte[] {1}).fingerprint())
                .isEqualTo(bundle("b", ".site/x", new byte[] {1}).fingerprint())
                .isNotEqualTo(bundle("a", ".site/x", new byte[] {2}).fingerprint());
    }

    @ParameterizedTest
    @ValueSource(strings = {"devlog.yml", ".site/style.css", ".site/a/b/c/d/e"})
    void theSettingsAndTheSitesFilesAreAccepted(String path) {
        assertThat(bundle("f", path, new byte[0]).checked().files()).containsOnlyKeys(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"post.md", ".site/../x", ".site/.env", ".site/a\\b", ".site/a/b/c/d/e/f"})
    void anyOtherPathIsRefusedByName(String path) {
        assertThatThrownBy(() -> bundle("f", path, new byte[0]).checked())
                .isInstanceOf(Failure.Invalid.class)
                .hasMessageContaining(path);
    }

    @Test
    void filesOverTheLimitAreRefused() {
        SiteBundle tooLarge = bundle("f", ".site/x", new byte[SiteBundle.LIMIT_BYTES + 1]);
        assertThatThrownBy(tooLarge::checked).isInstanceOf(Failure.TooLarge.class);
    }
}
