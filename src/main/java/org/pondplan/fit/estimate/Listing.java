package org.pondplan.fit.estimate;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Figures for each row of the data. */
public record Listing(String key, String title, List<String> rows, List<Values> columns) {
    /** One column. Its key ends in its unit. */
    public record Values(String key, IntToDoubleFunction at) {}

    Listing column(String name, IntToDoubleFunction at) {
        columns.add(new Values(name, at));
        return this;
    }
}
