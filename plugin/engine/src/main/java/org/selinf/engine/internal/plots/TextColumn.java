package org.selinf.engine.internal.plots;

import java.util.List;
import java.util.function.Function;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.wording.Effect;

/**
 * A column of text on the right of a {@link RowChart}.
 *
 * @param unit shown above the heading where the chart has figures on two scales; may be empty
 * @param groupText what it shows beside the name of a whole column, given one of that column's levels
 */
record TextColumn(
        String heading,
        String unit,
        Anchor anchor,
        Function<Effect, String> text,
        Function<Effect, TextStyle> style,
        Function<Effect, String> groupText) {
    static TextColumn figures(String heading, TextStyle style, Function<Effect, String> text) {
        return new TextColumn(heading, "", Anchor.END, text, row -> style, row -> "");
    }

    static TextColumn words(String heading, Function<Effect, TextStyle> style, Function<Effect, String> text) {
        return new TextColumn(heading, "", Anchor.START, text, style, row -> "");
    }

    TextColumn forGroups(Function<Effect, String> shown) {
        return new TextColumn(heading, unit, anchor, text, style, shown);
    }

    TextColumn in(String scale) {
        return new TextColumn(heading, scale, anchor, text, style, groupText);
    }

    TextColumn perUnit() {
        return in("per unit");
    }

    double width(List<Effect> rows) {
        double width = Math.max(TextStyle.STRONG.width(heading), TextStyle.NOTE.width(unit));
        for (Effect row : rows) {
            width = Math.max(width, style.apply(row).width(text.apply(row)));
            if (row.grouped()) {
                width = Math.max(width, TextStyle.BODY.width(groupText.apply(row)));
            }
        }
        return Math.ceil(width);
    }
}
