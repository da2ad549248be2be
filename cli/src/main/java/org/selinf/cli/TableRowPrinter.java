package org.selinf.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.report.TextReport;

/** The rows for a terminal: each one's number, as many of its first cells as fit, and its prediction, rounded. */
final class TableRowPrinter implements RowPrinter {
    private static final int WIDTH = 100;
    private static final String GAP = "  ";

    private final int inputs;
    private final int measured;
    private final List<String> headings = new ArrayList<>();
    private final int[] widths;
    private int shown;
    private Writer out;

    TableRowPrinter(List<String> labels, List<String> added) {
        inputs = labels.size();
        measured = Math.min(inputs, WIDTH / (GAP.length() + 1));
        headings.add("#");
        labels.subList(0, measured).forEach(label -> headings.add(TextReport.printable(label)));
        added.forEach(name -> headings.add(TextReport.printable(name)));
        widths = headings.stream().mapToInt(TextReport::width).toArray();
    }

    private List<String> texts(PredictedRow row, int cells) {
        List<String> texts = new ArrayList<>(List.of(Long.toString(row.number())));
        for (int cell = 0; cell < measured; cell++) {
            texts.add(cell < cells ? TextReport.printable(row.cells().get(cell).strip()) : "");
        }
        for (int column = 0; column < row.prediction().columns().size(); column++) {
            texts.add(Cells.read(
                    row.prediction(),
                    0,
                    column,
                    "",
                    TextReport::printable,
                    number -> TextReport.figure(number.doubleValue())));
        }
        return texts;
    }

    @Override
    public void measure(PredictedRow row) {
        List<String> texts = texts(row, measured);
        Arrays.setAll(widths, column -> Math.max(widths[column], TextReport.width(texts.get(column))));
    }

    @Override
    public void begin(Writer writer, JsonObject summary) throws IOException {
        out = writer;
        shown = measured;
        while (shown > 0
                && columns().map(column -> widths[column] + GAP.length()).sum() > WIDTH + GAP.length()) {
            shown--;
        }
        line(headings);
        line(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    }

    private IntStream columns() {
        return IntStream.range(0, widths.length).filter(column -> column <= shown || column > measured);
    }

    @Override
    public void print(PredictedRow row) throws IOException {
        line(texts(row, shown));
    }

    private void line(List<String> texts) throws IOException {
        StringBuilder line = new StringBuilder();
        columns()
                .forEach(column -> line.append(" ".repeat(widths[column] - TextReport.width(texts.get(column))))
                        .append(texts.get(column))
                        .append(GAP));
        out.write(line.toString().stripTrailing() + "\n");
    }

    @Override
    public void end(List<String> warnings) {}

    @Override
    public Optional<String> note() {
        return shown == inputs
                ? Optional.empty()
                : Optional.of(
                        "Showing " + shown + " of the table's " + inputs + " columns; --format csv gives them all.");
    }
}
