package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** A random table in a random one of the ways to save it. Until it is spoilt, its cells are known. */
final class RandomCsv {
    /** The last is written as one byte that is not UTF-8. */
    private static final List<String> FAULTS = List.of(
            "\"",
            "\"\"",
            "\n",
            "\r",
            ",",
            ";",
            " ",
            "x",
            "Total",
            "\nTotal",
            "1,234",
            "\"1,234\"",
            "1.234",
            "\0",
            "-",
            "\u0001");

    private static final List<String> WORDS = List.of(
            "north", "Süd", "a, b; c", "two\nlines", "1,2\r\n3,4\r\n5,6", "say \"no\"", "5\" nail", "x\ty", "\"");

    private final Random random;
    private final char delimiter;
    private final DecimalMark mark;
    private final String lineEnd;
    private final double oddness;
    private final StringBuilder text = new StringBuilder();
    private final List<List<Object>> cells = new ArrayList<>();
    private final List<String> locations = new ArrayList<>();
    private final List<String> textColumns = new ArrayList<>();
    private final Charset charset;
    private final boolean coded;
    private final int headerLength;
    private boolean spoilt;

    RandomCsv(long seed) {
        random = new Random(seed);
        random.nextInt();
        delimiter = pick(List.of(',', ',', ';', '\t', '|', '§'));
        mark = random.nextInt(3) == 0 ? DecimalMark.COMMA : DecimalMark.POINT;
        lineEnd = pick(List.of("\n", "\n", "\r\n", "\r"));
        charset = Charset.forName(pick(List.of("UTF-8", "UTF-8", "UTF-8", "UTF-16", "windows-1252", "GB18030")));
        oddness = pick(List.of(0.0, 0.03, 0.3));
        coded = random.nextInt(4) == 0;
        List<String> names = new ArrayList<>();
        for (int column = 2 + random.nextInt(random.nextInt(50) == 0 ? 400 : 5); column > 0; column--) {
            names.add("c" + column);
            if (random.nextInt(3) == 0) {
                textColumns.add("c" + column);
            }
        }
        cells.add(List.copyOf(names));
        text.append(String.join("" + delimiter, names)).append(lineEnd);
        headerLength = text.length();
        for (int row = 1 + random.nextInt(names.size() > 6 ? 5 : 30); row > 0; row--) {
            addRow(names);
        }
        if (random.nextBoolean()) {
            text.setLength(text.length() - lineEnd.length());
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean odd() {
        return random.nextDouble() < oddness;
    }

    private void addRow(List<String> names) {
        if (odd()) {
            text.append(pick(List.of("", "  ", "" + delimiter))).append(lineEnd);
        }
        locations.add(
                "row " + cells.size() + " (line " + (text.toString().lines().count() + 1) + ")");
        List<Object> row = new ArrayList<>();
        for (String name : names) {
            boolean isText = textColumns.contains(name);
            String cell = isText ? word() : number();
            if (!row.isEmpty() && cells.size() > 1 && odd()) {
                row.add(isText ? null : (Object) Double.NaN);
                cell = pick(List.of("", coded ? "-99" : "NA"));
            } else if (isText) {
                row.add(cell);
            } else {
                row.add(coded && cell.equals("-99") ? Double.NaN : Double.parseDouble(cell));
                cell = cell.replace('.', mark.symbol());
            }
            text.append(row.size() == 1 ? "" : delimiter).append(written(cell));
        }
        text.append(lineEnd);
        cells.add(row);
    }

    private String word() {
        return odd() ? pick(WORDS) : pick(List.of("a", "b", "c"));
    }

    private String number() {
        return switch (random.nextInt(8)) {
            case 0 -> Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
            case 1 ->
                pick(List.of("0", "-0", "-0.0", "+1.5", ".5", "-.5", "5.", "007", "1e3", "-99.0", "9007199254740993"));
            case 2, 3 ->
                BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(22))
                        .toPlainString();
            default -> BigDecimal.valueOf(random.nextInt(20_000) - 10_000, 4).toPlainString();
        };
    }

    private String written(String cell) {
        String padded = odd() ? pick(List.of(" ", "\u00a0")) + cell + " " : cell;
        boolean must = cell.startsWith("\"") || cell.chars().anyMatch(c -> c == delimiter || c == '\n');
        if (!must && !odd()) {
            return padded;
        }
        String outside = odd() ? " " : "";
        return outside + '"' + padded.replace("\"", "\"\"") + '"' + outside;
    }

    /** Adds a few characters below the header that may be faults. */
    void spoil() {
        spoilt = true;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int at = Math.min(text.length(), headerLength + random.nextInt(text.length()));
            text.insert(at, pick(FAULTS));
        }
    }

    byte[] bytes() throws IOException {
        byte[] bytes = text.toString().getBytes(charset);
        for (int at = 0; charset.equals(UTF_8) && at < bytes.length; at++) {
            bytes[at] = bytes[at] == 1 ? (byte) 0xfc : bytes[at];
        }
        return random.nextInt(8) == 0 ? gzip(bytes) : bytes;
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    CsvOptions options() {
        // With this delimiter a Windows byte is noted as soon as it is fetched, perhaps ahead of an earlier error.
        boolean needed = charset.name().startsWith("GB") || spoilt && delimiter == '§';
        return new CsvOptions(
                needed || random.nextBoolean() ? Optional.of(charset) : Optional.empty(),
                Optional.of(delimiter),
                Optional.of(mark),
                OptionalInt.of(1),
                coded ? Optional.of(Set.of("-99")) : Optional.empty());
    }

    List<String> textColumns() {
        return textColumns;
    }

    /** The names, then the rows. */
    List<List<Object>> cells() {
        return cells;
    }

    List<String> locations() {
        return locations;
    }
}
