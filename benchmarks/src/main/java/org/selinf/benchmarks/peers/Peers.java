package org.selinf.benchmarks.peers;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.selinf.benchmarks.peers.Programs.Command;
import org.selinf.benchmarks.peers.Programs.Naive;
import org.selinf.benchmarks.peers.Programs.Ours;
import org.selinf.benchmarks.peers.SyntheticTable.Response;

/**
 * Times whole commands on synthetic files, beside {@code numpy.loadtxt} and R's naive analysis, and prints each figure with
 * its target. A time is the median of three runs that take turns with the peers'; the tallest table is run once.
 * Arguments: {@code CHECKOUT TABLES SHRINK [ROW...]}, where the long side of each table is divided by {@code SHRINK}.
 */
public final class Peers {
    private static final int RUNS = 3;
    private static final long MOST_CELLS_REPEATED = 100_000_000;

    /** Selects about 240 of 50,000 columns. */
    private static final double SMALL_PENALTY = 0.48;

    private final Programs programs;
    private final int shrink;
    private final Map<Command, Ours> timed = new HashMap<>();

    private Peers(Programs programs, int shrink) {
        this.programs = programs;
        this.shrink = shrink;
    }

    public static void main(String[] arguments) {
        Peers peers =
                new Peers(new Programs(Path.of(arguments[0]), Path.of(arguments[1])), Integer.parseInt(arguments[2]));
        Map<String, Runnable> rows = peers.rows();
        List<String> named = List.of(arguments).subList(3, arguments.length);
        if (!rows.keySet().containsAll(named)) {
            System.err.println("The rows are " + String.join(", ", rows.keySet()) + ".");
            System.exit(2);
        }
        System.out.println("| work | times | figure | target | |\n| --- | --- | --- | --- | --- |");
        boolean failed = false;
        for (String name : named.isEmpty() ? rows.keySet() : named) {
            try {
                rows.get(name).run();
            } catch (IllegalStateException | UncheckedIOException e) {
                System.err.println(name + ": " + e.getMessage());
                failed = true;
            }
        }
        System.exit(failed ? 1 : 0);
    }

    private Map<String, Runnable> rows() {
        Command tallest = new Command(tall(Response.GAUSSIAN, 5_000_000), "512m");
        SyntheticTable tall = tall(Response.GAUSSIAN, 500_000);
        Map<String, Runnable> rows = new LinkedHashMap<>();
        rows.put("tall", () -> besidePeers(tall, 0.8, Double.NaN));
        rows.put("wide", () -> besidePeers(wide(20_000), 3, 0.5));
        for (Response response : List.of(Response.LOGISTIC, Response.POISSON, Response.COX)) {
            rows.put(response.word(), () -> besideR(tall(response, 200_000)));
        }
        rows.put("selected", () -> alone(new Command(wide(50_000), "1g", "", SMALL_PENALTY), 5));
        rows.put("text", () -> alone(new Command(new SyntheticTable(Response.GAUSSIAN, 1_500, 35, 45), ""), 10));
        rows.put("columns", () -> tenfold(new Command(wide(5_000), "1g"), new Command(wide(50_000), "1g")));
        rows.put("cores", () -> cores(new Command(tall, "")));
        rows.put("tallest", () -> alone(tallest, 25));
        rows.put("rows", () -> tenfold(new Command(tall, "512m"), tallest));
        rows.put("tallest-cores", () -> cores(tallest));
        return rows;
    }

    private SyntheticTable tall(Response response, int rows) {
        return new SyntheticTable(response, rows / shrink, 100, 0);
    }

    private SyntheticTable wide(int columns) {
        return new SyntheticTable(Response.GAUSSIAN, 500, columns / shrink, 0);
    }

    private void besidePeers(SyntheticTable table, double ofLoadtxt, double ofR) {
        Command command = new Command(table, "");
        List<Double> loadtxt = new ArrayList<>();
        Contest contest = contest(command, () -> loadtxt.add(programs.loadtxt(table)));
        double ours = contest.ours().seconds();
        double numpy = median(loadtxt, Double::doubleValue);
        print(
                describe(command, contest.ours()),
                text("%.2f s; `loadtxt` %.2f s", ours, numpy),
                ours / numpy,
                "x",
                ofLoadtxt);
        printWithReading(command, contest, ofR);
    }

    private void besideR(SyntheticTable table) {
        Command command = new Command(table, "");
        Contest contest = contest(command, () -> {});
        printWithReading(command, contest, 1);
        double ours = contest.ours().seconds();
        double fitting = contest.naive().fitting();
        print(
                describe(command, contest.ours()),
                text("%.2f s; R without `fread` %.2f s", ours, fitting),
                ours / fitting,
                "x",
                1);
    }

    private void printWithReading(Command command, Contest contest, double target) {
        double ours = contest.ours().seconds();
        Naive naive = contest.naive();
        String times = text("%.2f s; R with `fread` %.2f s, %d selected", ours, naive.seconds(), naive.selected());
        print(describe(command, contest.ours()), times, ours / naive.seconds(), "x", target);
    }

    private record Contest(Ours ours, Naive naive) {}

    private Contest contest(Command command, Runnable otherPeer) {
        List<Ours> ours = new ArrayList<>();
        List<Naive> naive = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            ours.add(programs.selinf(command));
            naive.add(programs.naive(command.table(), ours.get(run).lambda()));
            otherPeer.run();
        }
        return new Contest(median(ours, Ours::seconds), median(naive, Naive::seconds));
    }

    private void alone(Command command, double mostSeconds) {
        Ours ours = time(command);
        String counts = text("%,d candidates, %d reported", ours.candidates(), ours.reported());
        print(
                describe(command, ours) + "; " + counts,
                text("%.2f s", ours.seconds()),
                ours.seconds(),
                "s",
                mostSeconds);
    }

    private void tenfold(Command small, Command large) {
        double before = time(small).seconds();
        Ours after = time(large);
        String times = text("%.2f s; %s %.2f s", after.seconds(), size(small.table()), before);
        print(describe(large, after), times, after.seconds() / before, "x", 12);
    }

    private void cores(Command command) {
        double target = 1.7;
        // On a machine with two cores, the run on all of them is the same run.
        Ours two = time(Runtime.getRuntime().availableProcessors() == 2 ? command : command.onCores("0,1"));
        double one = time(command.onCores("0")).seconds();
        double gain = one / two.seconds();
        System.out.println(text(
                "| %s | two cores %.2f s; one %.2f s | %.2f x | at least %s x | %s |",
                describe(command, two), two.seconds(), one, gain, target, verdict(gain >= target)));
    }

    private Ours time(Command command) {
        return timed.computeIfAbsent(command, key -> {
            boolean large = (long) key.table().rows() * key.table().numbers() > MOST_CELLS_REPEATED;
            List<Ours> runs = new ArrayList<>();
            for (int run = large ? 1 : RUNS; run > 0; run--) {
                runs.add(programs.selinf(key));
            }
            return median(runs, Ours::seconds);
        });
    }

    private static <T> T median(List<T> runs, ToDoubleFunction<T> seconds) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static String size(SyntheticTable table) {
        return text("%,d x %,d", table.rows(), table.numbers() + table.texts());
    }

    private static String describe(Command command, Ours ours) {
        return size(command.table()) + ", " + command.table().response().word()
                + (command.heap().isEmpty() ? "" : ", heap " + command.heap()) + ", " + ours.selected() + " selected";
    }

    /** The target is an upper limit; NaN if there is none. */
    private void print(String work, String times, double figure, String unit, double target) {
        String judged = Double.isNaN(target) ? "|" : text("under %s %s | %s", target, unit, verdict(figure < target));
        System.out.println(text("| %s | %s | %.2f %s | %s |", work, times, figure, unit, judged));
    }

    private String verdict(boolean met) {
        if (shrink > 1) {
            return "not at full size";
        }
        return met ? "met" : "MISSED";
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
