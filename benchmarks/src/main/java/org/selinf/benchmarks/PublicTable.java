package org.selinf.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/** Public data, which is not shipped. The path of each CSV file is in an environment variable, such as {@code HIV_CSV}. */
public enum PublicTable {
    HIV("HIV", "log_3TC"),
    EYE("eye", "TRIM32"),
    RIBOFLAVIN("riboflavin", "y"),
    PROSTATE("prostate", "lpsa"),
    SAHEART("heart disease", "chd");

    /** The prostate table marks a textbook's split in this column. */
    private static final String NO_PREDICTOR = "train";

    private final String label;
    private final String response;

    PublicTable(String label, String response) {
        this.label = label;
        this.response = response;
    }

    public String label() {
        return label;
    }

    public String response() {
        return response;
    }

    public String variable() {
        return name() + "_CSV";
    }

    public boolean isGiven() {
        return !System.getenv().getOrDefault(variable(), "").isEmpty();
    }

    /** The predictors and the response. A column is text if its first cell starts with a letter. */
    public Frame read() {
        if (!isGiven()) {
            throw new IllegalStateException("Set " + variable() + " to the path of the " + label + " table.");
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(Path.of(System.getenv(variable())))) {
            List<CsvRecord> rows = reader.stream().toList();
            Frame frame = new Frame(new LinkedHashMap<>(), new LinkedHashMap<>());
            for (int j = 0; j < rows.get(0).getFieldCount(); j++) {
                int column = j;
                String name = rows.get(0).getField(j);
                String[] cells =
                        rows.stream().skip(1).map(row -> row.getField(column)).toArray(String[]::new);
                if (Character.isLetter(cells[0].charAt(0))) {
                    frame.texts().put(name, cells);
                } else {
                    frame.numbers()
                            .put(
                                    name,
                                    Arrays.stream(cells)
                                            .mapToDouble(Double::parseDouble)
                                            .toArray());
                }
            }
            return frame.keep(name -> !name.equals(NO_PREDICTOR));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
