package org.devlog.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The measurements of one figure. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
        Collections.sort(values);
    }

    double median() {
        return values.get(values.size() / 2);
    }

    /** Returns the median and the range, such as {@code 12 ms (10 to 15)}. */
    String format(int decimals, String unit) {
        String number = "%,." + decimals + "f";
        return String.format(
                Locale.ROOT,
                number + "%s (" + number + " to " + number + ")",
                median(),
                unit,
                values.get(0),
                values.get(values.size() - 1));
    }
}
