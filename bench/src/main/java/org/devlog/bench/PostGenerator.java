package org.devlog.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the same posts on every run, of about 6 KB each. As in a real language, a few words are very common and most
 * are rare.
 */
final class PostGenerator {
    private static final int VOCABULARY = 30_000;
    private static final List<String> COMMON_WORDS =
            List.of("the of and to a in is that it for with as on this be are we can not by".split(" "));
    private static final List<String> SYLLABLES = List.of(
            "ba ker lo min sta tor ve qui dat pro ul en cho ri gal fen mo ty wa zi ne hul jo rus ab ic op sel tra du"
                    .split(" "));

    private final Random random = new Random(1);

    Path write(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < count; i++) {
            String series = i % 100 < 5 ? "series: Series " + i / 100 + "\n" : "";
            Files.writeString(
                    folder.resolve("post-" + i + ".md"),
                    "---\ntitle: " + words(6) + "\ndate: "
                            + LocalDate.of(2025, 1, 1).minusDays(i) + "\ntags: [t" + rank(200) + ", t" + rank(200)
                            + "]\n" + series + "---\n\n" + body(i));
        }
        return folder;
    }

    /** Picks one or two words, as often as they occur in the posts, but never one of the commonest. */
    String search() {
        return random.nextBoolean() ? word() : word() + "+" + word();
    }

    private String body(int number) {
        StringBuilder body = new StringBuilder();
        for (int section = number % 20 == 0 ? 16 : 1 + random.nextInt(6); section > 0; section--) {
            body.append("## ").append(words(3)).append("\n\n");
            for (int paragraph = 0; paragraph < 3; paragraph++) {
                body.append(words(25))
                        .append(" `")
                        .append(word())
                        .append("()` ")
                        .append(words(20))
                        .append(" [")
                        .append(words(2))
                        .append("](https://example.com/")
                        .append(word())
                        .append("). *")
                        .append(words(3))
                        .append("*.\n\n");
            }
            body.append(
                    random.nextBoolean()
                            ? "```java\n" + ("var " + word() + " = " + word() + "(x < 1);\n").repeat(6) + "```\n\n"
                            : ("- " + words(7) + "\n").repeat(4) + "\n");
        }
        return body.append("See [an earlier post](post-")
                .append(random.nextInt(number + 1))
                .append(".md).\n")
                .toString();
    }

    private String words(int count) {
        return Stream.generate(() -> random.nextInt(5) < 2 ? COMMON_WORDS.get(rank(COMMON_WORDS.size())) : word())
                .limit(count)
                .collect(Collectors.joining(" "));
    }

    /** Picks a word by Zipf's law, from the rank at which the commonest words end. */
    private String word() {
        long rank =
                (long) (COMMON_WORDS.size() * Math.pow((double) VOCABULARY / COMMON_WORDS.size(), random.nextDouble()));
        StringBuilder word = new StringBuilder();
        for (long rest = rank * 7_919 % 810_000 + SYLLABLES.size(); rest > 0; rest /= SYLLABLES.size()) {
            word.append(SYLLABLES.get((int) (rest % SYLLABLES.size())));
        }
        return word.toString();
    }

    private int rank(int count) {
        return (int) Math.pow(count, random.nextDouble()) - 1;
    }
}
