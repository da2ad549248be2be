package org.selinf.engine.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.tables.DisplayTable;
import org.selinf.engine.internal.wording.Definition;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.TextWidth;

/** Builds plain text for a terminal about {@value #WIDTH} columns wide. No method lets a control character through. */
public final class Terminal {
    public static final int WIDTH = 100;

    private static final int GAP = 2;
    private static final int NARROWEST_NAME = 24;

    private final StringBuilder out = new StringBuilder();

    public Terminal paragraph(String text) {
        TextWidth.COLUMNS.wrap(SafeText.printable(text), WIDTH).forEach(this::line);
        return this;
    }

    public Terminal blank() {
        line("");
        return this;
    }

    public Terminal terms(List<Definition> terms) {
        int indent = terms.stream().mapToInt(term -> term.name().length()).max().orElse(0) + GAP;
        for (Definition term : terms) {
            String lead = term.name() + ":";
            for (String part : TextWidth.COLUMNS.wrap(SafeText.printable(term.value()), WIDTH - indent)) {
                line(pad(lead, indent, false) + part);
                lead = "";
            }
        }
        return this;
    }

    /** A name too long for its column stays whole, on a line of its own above its figures. */
    public <R> Terminal table(DisplayTable<R> table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(DisplayTable.Column::heading).toList());
        for (R row : table.rows()) {
            List<String> cells = new ArrayList<>();
            table.columns().forEach(c -> cells.add(SafeText.printable(c.text().apply(row))));
            if (table.group().apply(row).isPresent()) {
                cells.set(0, " ".repeat(GAP) + cells.get(0));
            }
            lines.add(cells);
        }
        int[] widths = new int[table.columns().size()];
        int room = WIDTH;
        for (int c = 1; c < widths.length; c++) {
            widths[c] = widest(lines, c, Integer.MAX_VALUE);
            room -= GAP + widths[c];
        }
        widths[0] = widest(lines, 0, Math.max(NARROWEST_NAME, room));
        List<String> rules = new ArrayList<>();
        for (int width : widths) {
            rules.add("-".repeat(width));
        }
        row(table, lines.get(0), widths);
        row(table, rules, widths);
        for (int r = 0; r < table.rows().size(); r++) {
            table.headingAbove(r).map(SafeText::printable).ifPresent(this::line);
            row(table, lines.get(r + 1), widths);
        }
        return this;
    }

    private void row(DisplayTable<?> table, List<String> cells, int[] widths) {
        String name = cells.get(0);
        if (width(name) > widths[0]) {
            line(name);
            name = "";
        }
        StringBuilder text = new StringBuilder(pad(name, widths[0], false));
        for (int c = 1; c < widths.length; c++) {
            text.append(" ".repeat(GAP))
                    .append(pad(cells.get(c), widths[c], table.columns().get(c).numeric()));
        }
        line(text.toString());
    }

    private static int widest(List<List<String>> lines, int column, int limit) {
        int widest = 0;
        for (List<String> cells : lines) {
            int width = width(cells.get(column));
            if (width <= limit) {
                widest = Math.max(widest, width);
            }
        }
        return widest;
    }

    private static int width(String text) {
        return (int) TextWidth.COLUMNS.of(text);
    }

    private static String pad(String text, int width, boolean right) {
        String spaces = " ".repeat(width - width(text));
        return right ? spaces + text : text + spaces;
    }

    private void line(String text) {
        out.append(text.stripTrailing()).append('\n');
    }

    public String finish() {
        return out.toString();
    }
}
