package org.devlog.domain.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final Series EMPTY =
            new Series(1, new Slug("s"), "S", null, List.of(), Posts.NOON, Posts.NOON, false);

    @Test
    void anOrderMustNameEachPartOnce() {
        Series series = EMPTY.inOrder(List.of(1L, 2L));
        assertThat(series.consistsOf(List.of(2L, 1L))).isTrue();
        assertThat(series.consistsOf(List.of(1L, 3L))).isFalse();
        assertThat(series.consistsOf(List.of(1L, 2L, 2L))).isFalse();
        assertThat(series.place(3, 2).postIds()).containsExactly(1L, 3L, 2L);
    }

    @Test
    void nullKeepsADescriptionAndBlankTextClearsIt() {
        Series described = EMPTY.describe(null, "About");
        assertThat(described.title()).isEqualTo("S");
        assertThat(described.describe("New", null))
                .extracting(Series::title, Series::description)
                .containsExactly("New", "About");
        assertThat(described.describe(null, " ").description()).isNull();
    }

    @Test
    void insertsMovesAndRemovesWithoutGaps() {
        Series series = EMPTY.place(10, null).place(20, null).place(30, 2);
        assertThat(series.postIds()).containsExactly(10L, 30L, 20L);
        assertThat(series.place(10, 3).postIds()).containsExactly(30L, 20L, 10L);
        assertThat(series.place(20, 1).postIds()).containsExactly(20L, 10L, 30L);
        assertThat(series.place(10, null)).isEqualTo(series);
        assertThat(series.without(30).positionOf(20)).isEqualTo(2);
        assertThat(series.place(40, 99).positionOf(40)).isEqualTo(4);
    }

    @Property(seed = "3", tries = 200)
    void numberedPartsEndInOrderHoweverTheyArrive(@ForAll Random random) {
        List<Long> parts =
                LongStream.rangeClosed(1, 1 + random.nextInt(9)).boxed().toList();
        List<Long> arrival = new ArrayList<>(parts);
        Collections.shuffle(arrival, random);
        Series series = EMPTY;
        for (long part : arrival) {
            series = series.place(part, (int) part);
        }
        assertThat(series.postIds()).isEqualTo(parts);
    }

    @Property(seed = "4", tries = 200)
    void behavesAsAListDoes(@ForAll Random random) {
        List<Long> model = new ArrayList<>();
        Series series = EMPTY;
        for (int step = 0; step < 30; step++) {
            Long post = (long) random.nextInt(8);
            model.remove(post);
            if (random.nextInt(3) == 0) {
                series = series.without(post);
            } else {
                int index = random.nextInt(model.size() + 1);
                model.add(index, post);
                series = series.place(post, index + 1);
            }
            assertThat(series.postIds()).isEqualTo(model);
        }
    }
}
