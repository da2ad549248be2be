package org.selinf.benchmarks.peers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A synthetic CSV file with the response {@code y}. Its numeric predictors are standard normal, neighbours correlated by
 * 0.3, and the first ten have effects from 0.5 down to 0.05. Text predictors have 6 or 7 levels of unequal shares, and
 * two in three have effects. Arguments: {@code FOLDER gaussian|logistic|poisson|cox ROWS NUMBERS [TEXTS]}.
 */
public record SyntheticTable(Response response, int rows, int numbers, int texts) {
    private static final double CORRELATION = 0.3;
    private static final double FRESH = Math.sqrt(1 - CORRELATION * CORRELATION);
    private static final int EFFECTS = 10;

    /** The family of {@code y}. With Cox, {@code status} is 1 for an event, and about a third are censored. */
    public enum Response {
        GAUSSIAN,
        LOGISTIC,
        POISSON,
        COX;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static void main(String[] arguments) throws IOException {
        SyntheticTable table = new SyntheticTable(
                Response.valueOf(arguments[1].toUpperCase(Locale.ROOT)),
                Integer.parseInt(arguments[2]),
                Integer.parseInt(arguments[3]),
                arguments.length > 4 ? Integer.parseInt(arguments[4]) : 0);
        System.out.println(table.file(Path.of(arguments[0])));
    }

    /** Writes it, unless the folder has it already. */
    Path file(Path folder) throws IOException {
        Path file =
                folder.resolve(response.word() + "-" + rows + "x" + numbers + (texts > 0 ? "+" + texts : "") + ".csv");
        if (!Files.exists(file)) {
            Path part = Files.createDirectories(folder).resolve(file.getFileName() + ".part");
            try (CsvWriter out = new CsvWriter(Files.newOutputStream(part))) {
                write(out);
            }
            // So that the system is not still writing it out during the first timing.
            try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }

    private void write(CsvWriter out) throws IOException {
        for (int j = 0; j < numbers + texts; j++) {
            out.text(j < numbers ? "x" + (j + 1) : "g" + (j - numbers + 1));
        }
        out.text(response == Response.COX ? "y,status" : "y");
        out.endRow();
        SplittableRandom random = new SplittableRandom(0);
        for (int row = 0; row < rows; row++) {
            double effect = writeNumbers(out, random) + writeTexts(out, random);
            switch (response) {
                case GAUSSIAN -> out.number(effect + random.nextGaussian());
                case LOGISTIC -> out.text(random.nextDouble() * (1 + Math.exp(-effect)) < 1 ? "1" : "0");
                case POISSON -> out.text("" + arrivals(random, Math.exp(effect / 2)));
                case COX -> {
                    double event = random.nextExponential() / Math.exp(effect);
                    double censoring = 2 * random.nextExponential();
                    out.number(1 + 365 * Math.min(event, censoring));
                    out.text(event <= censoring ? "1" : "0");
                }
            }
            out.endRow();
        }
    }

    private double writeNumbers(CsvWriter out, SplittableRandom random) throws IOException {
        double effect = 0;
        double x = random.nextGaussian();
        for (int j = 0; j < numbers; j++) {
            x = CORRELATION * x + FRESH * random.nextGaussian();
            out.number(x);
            if (j < EFFECTS) {
                effect += (j % 2 == 0 ? 0.5 : -0.5) * (EFFECTS - j) / EFFECTS * x;
            }
        }
        return effect;
    }

    private double writeTexts(CsvWriter out, SplittableRandom random) throws IOException {
        double effect = 0;
        for (int j = 0; j < texts; j++) {
            int level = (int) (levels(j) * Math.pow(random.nextDouble(), 1.5));
            out.text("level_" + (char) ('a' + level));
            effect += j % 3 < 2 ? 0.4 * Math.cos(j + 2 * level) : 0;
        }
        return effect;
    }

    /** A Poisson count: the arrivals, at a rate of 1, before the given time. */
    private static int arrivals(SplittableRandom random, double time) {
        int count = 0;
        for (double at = random.nextExponential(); at < time; at += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** Forty-five columns have 295 levels. */
    private static int levels(int column) {
        return column % 9 < 5 ? 7 : 6;
    }
}
