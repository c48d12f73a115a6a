package org.devlog.siteimport.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportEncodingTest {
    @TempDir
    Path folder;

    private Path export(String declared, String text, String savedAs) throws IOException {
        String declaration = declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>";
        return Files.writeString(
                folder.resolve("export.xml"), declaration + "<rss>" + text + "</rss>", Charset.forName(savedAs));
    }

    private static String textOf(Path file) throws IOException {
        try (BufferedReader text = new BufferedReader(ExportText.open(file))) {
            return text.readLine();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, Café, ISO-8859-1",
        "ISO-8859-1, “Café”, windows-1252",
        "windows-1251, Заметки, windows-1251",
        "Shift_JIS, 猫の日記, Shift_JIS",
        "ISO-2022-JP, 猫の日記, ISO-2022-JP",
        "GBK, 我的博客文章, GBK",
        "ISO-8859-1, Café 猫, UTF-8",
        "UTF-16, Café, UTF-8",
        "UTF-16, Café, UTF-16LE",
        ", Café \ufffd, UTF-8"
    })
    void theDeclarationIsFollowedUnlessTheBytesAreUnicode(String declared, String text, String savedAs)
            throws IOException {
        Path file = export(declared, text, savedAs);
        assertThat(textOf(file)).endsWith("<rss>" + text + "</rss>");
        assertThat(ExportEncoding.of(file).warnings()).isEmpty();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"UTF-8", "no-such-encoding"})
    void withNoUsableDeclarationAWarningNamesTheEncoding(String declared) throws IOException {
        Path file = export(declared, "Café", "windows-1252");
        assertThat(textOf(file)).contains("Café");
        assertThat(ExportEncoding.of(file).warnings())
                .singleElement()
                .asString()
                .contains("read as Windows-1252");
    }

    @Test
    void damageInUtf8IsCountedAndTheRestIsKept() throws IOException {
        Path file = export("UTF-8", "Заметки", "UTF-8");
        Files.write(file, new byte[] {(byte) 0xe9, ' '}, StandardOpenOption.APPEND);
        assertThat(textOf(file)).contains("Заметки");
        assertThat(ExportEncoding.of(file).warnings())
                .singleElement()
                .asString()
                .contains("UTF-8", "in 1 place.");
    }
}
