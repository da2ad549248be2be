package org.selinf.engine.internal.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selinf.engine.report.Results.gaussian;
import static org.selinf.engine.report.Results.variable;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.plots.Shape.Disc;
import org.selinf.engine.internal.plots.Shape.Label;
import org.selinf.engine.internal.plots.Shape.Line;
import org.selinf.engine.internal.plots.Shape.Point;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.report.Markup;
import org.selinf.engine.report.Plot;
import org.selinf.engine.report.Plots;
import org.selinf.engine.report.Results;
import org.selinf.engine.report.Studies;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.VariableResult;
import org.w3c.dom.Element;

class PlotsTest {
    static Stream<Scene> scenes() {
        List<String> warnings = List.of("W".repeat(900), "a long warning ".repeat(90), "<b>", "a fourth");
        return Stream.of(
                        Results.hardCases().stream()
                                .flatMap(r -> Stream.of(
                                        ForestPlot.draw(r), ShrinkagePlot.draw(r), StabilityPlot.draw(r.selection()))),
                        IntStream.of(0, 1, 7, 5000).mapToObj(n -> PivotPlot.draw(Results.coverage(n, 0.95))),
                        Studies.allPredictions().map(FitPlot::draw),
                        Stream.of(1e-9, 1e-4, 1e5, 1e11).map(PlotsTest::fitInUnitsOf),
                        Stream.of(WarningBox.below(ForestPlot.draw(gaussian(Results.typical())), warnings)))
                .flatMap(Function.identity());
    }

    private static Scene fitInUnitsOf(double unit) {
        return fit(
                List.of(new FitCheck.Point(-1.25 * unit, -unit, -1), new FitCheck.Point(-9 * unit, -9.5 * unit, 300)));
    }

    private static Scene fit(List<FitCheck.Point> points) {
        FitCheck fit = new FitCheck(points.size(), points, List.of(), 1, 0.5, 1, Double.NaN, Double.NaN);
        return FitPlot.draw(Studies.predictions(PredictionKind.NUMBER, Optional.of(fit)));
    }

    private static <S extends Shape> List<S> shapes(Scene scene, Class<S> kind) {
        return scene.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<String> texts(Scene scene) {
        return shapes(scene, Label.class).stream().map(Label::text).toList();
    }

    /** The method's lines, less the one in the legend. */
    private static List<Line> bars(Scene scene, Method method) {
        return shapes(scene, Line.class).stream()
                .filter(line -> line.ink() == Ink.of(method))
                .skip(1)
                .toList();
    }

    /** From pixels back to values, as a reader would do it: by the tick labels. */
    private static DoubleUnaryOperator ruler(Scene scene) {
        List<Label> ticks = shapes(scene, Label.class).stream()
                .filter(label -> label.type() == TextStyle.NOTE && label.anchor() == Shape.Anchor.MIDDLE)
                .toList();
        Label first = ticks.get(0);
        Label last = ticks.get(ticks.size() - 1);
        double start = Double.parseDouble(first.text());
        double slope = (Double.parseDouble(last.text()) - start)
                / (last.at().x() - first.at().x());
        return x -> start + slope * (x - first.at().x());
    }

    private static void assertBar(Scene scene, Line bar, Estimate estimate, DoubleUnaryOperator expected) {
        DoubleUnaryOperator ruler = ruler(scene);
        assertThat(ruler.applyAsDouble(bar.points().get(0).x()))
                .isCloseTo(expected.applyAsDouble(estimate.lower()), within(1e-9));
        assertThat(ruler.applyAsDouble(bar.points().get(1).x()))
                .isCloseTo(expected.applyAsDouble(estimate.upper()), within(1e-9));
    }

    private static Rectangle2D box(Label label) {
        double width = label.type().width(label.text());
        double size = label.type().size();
        return new Rectangle2D.Double(
                label.at().x() - label.anchor().share() * width, label.at().y() - size, width, size);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("scenes")
    void everythingIsInsideThePictureAndNoLabelsOverlap(Scene scene) {
        Rectangle2D frame = new Rectangle2D.Double(0, 0, scene.width(), scene.height());
        List<Rectangle2D> taken = new ArrayList<>();
        for (Label label : shapes(scene, Label.class)) {
            Rectangle2D box = box(label);
            assertThat(box.isEmpty() || frame.contains(box))
                    .as("%s inside", label)
                    .isTrue();
            assertThat(taken.stream().anyMatch(box::intersects))
                    .as("%s overlaps", label)
                    .isFalse();
            taken.add(box);
        }
        List<Point> points = new ArrayList<>();
        shapes(scene, Line.class).forEach(line -> points.addAll(line.points()));
        shapes(scene, Shape.Polygon.class).forEach(polygon -> points.addAll(polygon.points()));
        shapes(scene, Disc.class).forEach(disc -> points.add(disc.centre()));
        assertThat(points).allMatch(point -> frame.contains(point.x(), point.y()));
        assertThat(scene.width()).isLessThan(1300);
        assertThat(Markup.parse(Svg.write(scene)).elements("text")).hasSameSizeAs(taken);
    }

    @Test
    void barsSpanTheirIntervalsInTheUsersUnits() {
        List<VariableResult> variables = List.of(variable("a", 6, 1), variable("b", -2.5, 3));
        Scene scene = ForestPlot.draw(gaussian(variables));
        for (int i = 0; i < variables.size(); i++) {
            assertBar(
                    scene,
                    bars(scene, Method.SELECTIVE).get(i),
                    variables.get(i).selective(),
                    b -> b);
            assertBar(scene, bars(scene, Method.NAIVE).get(i), variables.get(i).naive(), b -> b);
        }
        assertThat(texts(scene)).contains("Change in the target per unit of the variable");
    }

    @Test
    void differentUnitsShareAnAxisButKeepTheirNumbers() {
        List<VariableResult> variables = List.of(variable("seconds", 6, 1e12), variable("metres", 6, 1e-8));
        Scene scene = ForestPlot.draw(gaussian(variables));
        assertBar(scene, bars(scene, Method.SELECTIVE).get(0), variables.get(0).selective(), b -> b * 1e12);
        assertBar(scene, bars(scene, Method.SELECTIVE).get(1), variables.get(1).selective(), b -> b * 1e-8);
        assertThat(texts(scene))
                .contains("5.78e-13", "5.78e7", "Change in the target per standard deviation of the variable");
    }

    @Test
    void theNumberAsDrawnIsWhereTheMarkIsAndTheOthersSayPerUnit() {
        Scene scene = ForestPlot.draw(Studies.result(Family.GAUSSIAN, Studies.mixed(30)));
        List<Disc> marks = shapes(scene, Disc.class).subList(1, 5);
        List<String> drawn = marks.stream()
                .map(mark ->
                        Figures.number(ruler(scene).applyAsDouble(mark.centre().x()), 3))
                .toList();
        assertThat(texts(scene))
                .containsSequence(Stream.concat(Stream.of("As drawn", "per SD"), drawn.stream())
                        .toList());
        assertThat(texts(scene)).containsSequence("Estimate", "per unit", "0.0193", drawn.get(1));
        assertThat(texts(ForestPlot.draw(Studies.result(Family.GAUSSIAN, Studies.mixed(1)))))
                .doesNotContain("As drawn", "per unit");
    }

    @Test
    void levelsStandUnderTheirColumnWithItsReferenceAndTest() {
        Scene scene = ForestPlot.draw(Studies.result(Family.COX, Studies.mixed(1)));
        assertThat(texts(scene))
                .containsSequence("dose", "site (against A)", "B", "C", "sex=M (against F)")
                .containsSequence("p-value", "6.9e-8", "0.0030")
                .containsSequence("Hazard ratio", "1.78")
                .containsOnlyOnce("whole column");
        assertThat(bars(scene, Method.SELECTIVE)).hasSize(4);
    }

    @Test
    void aSavedPlotShowsItsWarningsAndOnlyThen() {
        InferenceResult warned = Results.logistic(Results.typical());
        for (Plot plot : List.of(Plots.forest(warned), Plots.shrinkage(warned))) {
            assertThat(Markup.parse(plot.svg()).texts("text"))
                    .endsWith(
                            "2 warnings came with this result.",
                            "Column 'id' was left out.",
                            "'rare' separates the classes.");
        }
        assertThat(Plots.stability(warned.selection()).svg()).contains("1 warning came");
        assertThat(Plots.fit(Studies.predictions(PredictionKind.COUNT, 9)).svg())
                .contains("3 rows have no prediction.");
        assertThat(Plots.forest(gaussian(Results.typical())).svg()).doesNotContain("warning");
    }

    @Test
    void stabilityBarsAreAsLongAsTheirSharesSelectedOrNot() {
        Scene scene = StabilityPlot.draw(Studies.summary(
                Family.GAUSSIAN, Studies.options(Family.GAUSSIAN).withStability(1000), Studies.mixed(1)));
        List<Shape.Polygon> bars = shapes(scene, Shape.Polygon.class).stream()
                .filter(bar -> bar.ink() != Ink.STRIPE)
                .toList();
        double[] lengths = bars.stream()
                .mapToDouble(
                        bar -> bar.points().get(1).x() - bar.points().get(0).x())
                .toArray();
        assertThat(DoubleStream.of(lengths).map(length -> length / lengths[0]).toArray())
                .containsExactly(new double[] {1, 0.8, 0.55, 0.25, 0.001}, within(1e-9));
        assertThat(bars.get(2).ink()).isEqualTo(Ink.UNSELECTED);
        assertThat(texts(scene)).containsSequence("twin", "55%", "not selected").contains("<1%");
        assertThat(scene.description()).contains("not a test", "1000 other draws");
    }

    /** The normal quantiles of 1/6, 1/2 and 5/6 are −q, 0 and q. */
    @Test
    void perfectPredictionsAndNormalResidualsLieOnTheirLines() {
        double q = 0.9674215661;
        Scene scene =
                fit(List.of(new FitCheck.Point(1, 1, q), new FitCheck.Point(2, 2, -q), new FitCheck.Point(7, 7, 0)));
        List<Line> lines = shapes(scene, Line.class).stream()
                .filter(line -> line.ink() == Ink.TEXT)
                .toList();
        List<Disc> dots = shapes(scene, Disc.class);
        for (int i = 0; i < 3; i++) {
            assertThat(above(dots.get(i), lines.get(0))).isCloseTo(0, within(1e-6));
            assertThat(above(dots.get(6 + i), lines.get(4))).isCloseTo(0, within(1e-6));
        }
        double two =
                lines.get(1).points().get(0).y() - lines.get(3).points().get(0).y();
        assertThat(above(dots.get(3), lines.get(1)))
                .isCloseTo(q / 2 * two, within(1e-6))
                .isPositive();
    }

    @Test
    void anObservationAboveItsPredictionIsDrawnAboveTheDiagonal() {
        for (PredictionKind kind : List.of(PredictionKind.NUMBER, PredictionKind.PROBABILITY)) {
            FitCheck high = new FitCheck(
                    1,
                    List.of(new FitCheck.Point(1, 0.2, 2)),
                    List.of(new FitCheck.Bin(1, 0.2, 0.6, 0.1)),
                    1,
                    0,
                    Double.NaN,
                    0,
                    Double.NaN);
            Scene scene = FitPlot.draw(Studies.predictions(kind, Optional.of(high)));
            Line diagonal = shapes(scene, Line.class).stream()
                    .filter(line -> line.ink() == Ink.TEXT)
                    .findFirst()
                    .orElseThrow();
            assertThat(above(shapes(scene, Disc.class).get(0), diagonal)).isGreaterThan(50);
        }
    }

    @Test
    void rowsSortedByTheTargetDrawNoTrendAmongEqualPredictions() {
        Scene scene = fit(IntStream.range(0, 400)
                .mapToObj(i -> new FitCheck.Point(i / 2, i % 2, (i / 2 - 99.5) / 50))
                .toList());
        double zero = shapes(scene, Line.class).stream()
                .filter(line -> line.ink() == Ink.TEXT)
                .toList()
                .get(1)
                .points()
                .get(0)
                .y();
        assertThat(shapes(scene, Line.class))
                .filteredOn(line -> line.ink() == Ink.NAIVE)
                .flatMap(Line::points)
                .hasSize(2)
                .allSatisfy(mean -> assertThat(mean.y()).isCloseTo(zero, within(1e-6)));
    }

    /** In pixels. */
    private static double above(Disc dot, Line line) {
        Point from = line.points().get(0);
        Point to = line.points().get(1);
        return from.y()
                + (to.y() - from.y()) * (dot.centre().x() - from.x()) / (to.x() - from.x())
                - dot.centre().y();
    }

    @Test
    void theBlackLineIsTheNullValueOnEitherScale() {
        InferenceOptions options = InferenceOptions.withDefaults().withNullValue(0.02);
        Scene plain = ForestPlot.draw(gaussian(List.of(variable("a", 6, 1)), options));
        assertThat(shapes(plain, Line.class))
                .filteredOn(line -> line.ink() == Ink.TEXT)
                .singleElement()
                .satisfies(line -> assertThat(
                                ruler(plain).applyAsDouble(line.points().get(0).x()))
                        .isCloseTo(0.02, within(1e-9)));
        VariableResult spread = variable("b", 6, 20);
        Scene standardised = ForestPlot.draw(gaussian(List.of(spread, variable("a", 6, 1)), options));
        assertBar(standardised, bars(standardised, Method.NAIVE).get(0), spread.naive(), b -> (b - 0.02) * 20);
    }

    @Test
    void anEffectThatDwarfsTheRestGoesOffTheScale() {
        List<VariableResult> variables = new ArrayList<>(Results.many(20));
        Scene without = ForestPlot.draw(gaussian(variables));
        variables.add(variable("giant", 84, 1));
        Scene with = ForestPlot.draw(gaussian(variables));
        assertThat(texts(without)).doesNotContain("off the scale");
        assertThat(texts(with)).containsOnlyOnce("off the scale").contains("8.20 to 8.60");
        assertThat(bars(with, Method.SELECTIVE).get(0).points().get(1).x())
                .isEqualTo(
                        bars(without, Method.SELECTIVE).get(0).points().get(1).x());
        assertThat(texts(ShrinkagePlot.draw(gaussian(variables)))).containsOnlyOnce("off the scale");
    }

    @Test
    void shrinkageMarksTheSelectiveEstimate() {
        Scene scene = ShrinkagePlot.draw(gaussian(Results.typical()));
        double drawn = ruler(scene)
                .applyAsDouble(shapes(scene, Disc.class).get(2).centre().x());
        assertThat(drawn).isCloseTo(Results.typical().get(1).selective().value(), within(1e-9));
        assertThat(texts(scene)).containsSubsequence("4% smaller", "45% smaller", "sign reversed", "no estimate");
    }

    @Test
    void aLongListIsCutToItsFindingsAndSaysSo() {
        List<VariableResult> variables = new ArrayList<>();
        IntStream.range(0, 150).forEach(i -> variables.add(variable("weak" + i, 1, 1)));
        variables.add(variable("strong", 6, 1));
        assertThat(texts(ForestPlot.draw(gaussian(variables))))
                .containsSubsequence("weak0", "weak98", "strong")
                .doesNotContain("weak99")
                .anyMatch(text -> text.startsWith("Only 100 of the 151 variables"));
    }

    @Test
    void aShortenedNameKeepsBothEndsAndShowsInFullOnHover() {
        String name = "A rather long question about something that a survey once asked=strongly agree";
        Markup svg = Markup.parse(
                Plots.forest(gaussian(List.of(variable(name, 6, 1)))).svg());
        assertThat(svg.texts("title")).containsExactly(name);
        assertThat(svg.elements("title").get(0).getPreviousSibling().getTextContent())
                .matches("A rather .*\\.\\.\\..*=strongly agree");
    }

    @Test
    void thePivotCurveIsTheEmpiricalDistributionToWithinAPixel() {
        CoverageResult result = Results.coverage(20_000, 0.95);
        List<Point> curve = shapes(PivotPlot.draw(result), Line.class).stream()
                .filter(line -> line.ink() == Ink.NAIVE)
                .findFirst()
                .orElseThrow()
                .points();
        Point origin = curve.get(0);
        double side = curve.get(curve.size() - 1).x() - origin.x();
        assertThat(curve).hasSizeBetween(100, 1000);
        for (Point point : curve.subList(1, curve.size() - 1)) {
            double pivot = (point.x() - origin.x()) / side;
            if (pivot > 1e-6 && pivot < 1 - 1e-6) {
                double share = 1 / (1 + Math.pow((1 - pivot) / pivot, 0.2));
                assertThat(origin.y() - point.y()).isCloseTo(share * side, within(1.0));
            }
        }
    }

    @Test
    void thePngShowsWhatTheSvgShows() throws IOException {
        Plot plot = Plots.forest(Results.logistic(Results.awkward()));
        Markup svg = Markup.parse(plot.svg());
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(plot.png()));
        assertThat(png.getWidth()).isEqualTo(pixels(svg.elements("svg").get(0), "width"));
        assertThat(png.getHeight()).isEqualTo(pixels(svg.elements("svg").get(0), "height"));
        assertThat(svg.elements("circle"))
                .hasSize(9)
                .allSatisfy(disc -> assertThat(png.getRGB(pixels(disc, "cx"), pixels(disc, "cy")) & 0xFFFFFF)
                        .isEqualTo(Ink.SELECTIVE.rgb()));
        Element title = svg.elements("text").get(0);
        assertThat(png.getRGB(pixels(title, "x"), pixels(title, "y") - 20, 200, 20, null, 0, 200))
                .contains(0xFF000000 | Ink.TEXT.rgb());
    }

    private static int pixels(Element element, String attribute) {
        return (int) (2 * Double.parseDouble(element.getAttribute(attribute)));
    }
}
