package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.w3c.dom.Element;

class PagesTest {
    private static final InferenceResult LOGISTIC = Results.logistic(Results.typical());

    static Stream<String> pages() {
        return Stream.concat(
                Results.hardCases().stream()
                        .flatMap(r -> Stream.of(
                                Pages.selection(r.selection()), Pages.pivot(r), Pages.mle(r), Pages.analysis(r))),
                Stream.concat(
                        Stream.of(Pages.coverage(Results.coverage(0, 0)), Pages.coverage(Results.coverage(500, 0.95))),
                        Studies.allPredictions().map(Pages::prediction)));
    }

    /** The cells of a row of the page's n-th table. */
    private static List<String> row(String page, int table, int row) {
        Element body = Markup.parse(page).elements("tbody").get(table);
        Element cells = (Element) body.getElementsByTagName("tr").item(row);
        return Stream.iterate(cells.getFirstChild(), cell -> cell != null, cell -> cell.getNextSibling())
                .map(cell -> cell.getTextContent())
                .toList();
    }

    private static InferenceResult namedEverywhere(String name) {
        List<VariableResult> variables = List.of(Results.variable(name, 2.5, 1));
        return new InferenceResult(
                Results.summary(name, Optional.of(name), variables, List.of(name)),
                InferenceOptions.withDefaults(),
                variables,
                List.of());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pages")
    void aPageStandsAloneAndSaysWhatVoidsTheGuarantee(String page) {
        assertThat(Markup.parse(page).text()).contains("Trying seeds", "predictors by the target", "9007199254740993");
        assertThat(page.replace("xmlns=\"http://www.w3.org/2000/svg\"", ""))
                .doesNotContain("<script", "http", "src=", "href=", "url(", "@import", "NaN", "Infinity");
    }

    @Test
    void thePivotPageHasBothAccountsAndOddsRatios() {
        String page = Pages.pivot(LOGISTIC);
        assertThat(row(page, 0, 1))
                .containsExactly(
                        "age",
                        "-0.137",
                        "-0.407 to 0.133",
                        "0.32",
                        "does not survive",
                        "0.96",
                        "-0.250",
                        "-0.446 to -0.0540",
                        "0.012");
        assertThat(row(page, 1, 0)).containsExactly("dose", "1.78", "1.45 to 2.20", "1.82", "1.50 to 2.22");
        assertThat(Pages.pivot(Results.gaussian(Results.typical()))).doesNotContainIgnoringCase("odds");
    }

    @Test
    void theMlePageHasStandardErrors() {
        assertThat(row(Pages.mle(LOGISTIC), 0, 1))
                .containsExactly("age", "-0.137", "0.138", "0.872", "-0.250", "0.100", "45% smaller");
    }

    @Test
    void theSelectionPageNamesTheEventAndTheSettings() {
        String page = Pages.selection(LOGISTIC.selection());
        assertThat(row(page, 0, 1)).containsExactly("age", "2", "negative", "-0.125");
        assertThat(Markup.parse(page).text())
                .contains(
                        "the event is 'yes' (160 rows)",
                        "lasso: 4 of 1200 candidates",
                        "lambda 3.5 (automatic)",
                        "Column 'id' was left out.");
    }

    @Test
    void theAnalysisPageHasEveryPartAndEveryWarningOnce() {
        Markup page = Markup.parse(Pages.analysis(LOGISTIC));
        assertThat(page.elements("svg")).hasSize(2);
        assertThat(page.texts("h2")).doesNotHaveDuplicates().contains("2 warnings", "What was selected");
        assertThat(page.texts("li")).containsOnlyOnce("Column 'id' was left out.", "'rare' separates the classes.");
    }

    @Test
    void theTableHasTheRowsThatThePlotLeavesOut() {
        assertThat(row(Pages.pivot(Results.gaussian(Results.many(1000))), 0, 999))
                .startsWith("gene_1000");
    }

    @Test
    void markupInANameIsShownAsItIs() {
        String name = "</title><i a=\"b\">&amp;]]>";
        Markup page = Markup.parse(Pages.analysis(namedEverywhere(name)));
        assertThat(page.elements("i")).isEmpty();
        for (String tag : List.of("th", "text", "li")) {
            assertThat(page.texts(tag)).contains(name);
        }
    }

    @Test
    void markupInALevelAReferenceOrARoleIsShownAsItIs() {
        String name = "</th><i a=\"b\">&amp;]]>";
        SelectionOptions options = SelectionOptions.forResponse("t")
                .withStatus(name)
                .withCluster(name)
                .withWeights(name)
                .withPenaltyWeights(Map.of(name, 2.0));
        Markup page = Markup.parse(Pages.analysis(Studies.result(
                Family.COX,
                options,
                List.of(Studies.level(name, name, name, 3, 0.5, 1), Studies.level(name, "b", name, 3, 0.5, 1)))));
        assertThat(page.elements("i")).isEmpty();
        assertThat(page.texts("th")).contains(name, name + " (against " + name + ")");
        assertThat(page.texts("dd")).contains("40, by '" + name + "'");
    }

    @Test
    void eachFamilyHasItsOwnRatioAndNoOther() {
        assertThat(Markup.parse(Pages.analysis(Studies.result(Family.POISSON, Studies.mixed(1))))
                        .text())
                .contains("the rate of 'claims' per unit of 'years'", "As rate ratios", "Change in the log rate")
                .doesNotContainIgnoringCase("odds")
                .doesNotContainIgnoringCase("hazard");
        String cox = Pages.analysis(Studies.result(Family.COX, Studies.mixed(1)));
        assertThat(Markup.parse(cox).text())
                .contains("the hazard of the event ('status' is '2')", "As hazard ratios", "'1' is censored")
                .doesNotContainIgnoringCase("odds");
        assertThat(row(cox, 1, 0)).containsExactly("dose", "1.78", "1.45 to 2.20", "1.82", "1.50 to 2.22");
    }

    @Test
    void levelsStandUnderTheirColumnAndItsTest() {
        String page = Pages.pivot(Studies.result(Family.GAUSSIAN, Studies.mixed(1)));
        assertThat(IntStream.range(0, 5).mapToObj(r -> row(page, 0, r).get(0)))
                .containsExactly(
                        "dose", "site (against A), whole column: p-value 0.0030", "B", "C", "sex=M (against F)");
    }

    @Test
    void naiveFiguresAreCalledTheOrdinaryFitsOnlyWhereTheyEqualIt() {
        String equal = "regression on these variables reports";
        assertThat(Pages.pivot(LOGISTIC)).contains(equal);
        assertThat(Pages.pivot(Results.gaussian(Results.typical())))
                .doesNotContain(equal)
                .contains("use the sigma estimated before the selection");
        SelectionOptions options = Studies.options(Family.POISSON);
        assertThat(Pages.pivot(
                        Studies.result(Family.POISSON, options.withCovariance(Covariance.SANDWICH), Studies.mixed(1))))
                .doesNotContain(equal)
                .contains("come from the sandwich");
        assertThat(Pages.pivot(Studies.result(Family.POISSON, options.withCluster("town"), Studies.mixed(1))))
                .doesNotContain(equal)
                .contains("come from the leave-one-cluster-out sandwich");
    }

    @Test
    void frequenciesAppearOnlyWhenAskedFor() {
        SelectionOptions options = Studies.options(Family.GAUSSIAN);
        assertThat(Pages.selection(Studies.summary(Family.GAUSSIAN, options, Studies.mixed(1))))
                .doesNotContain("<svg", "Chosen<");
        assertThat(Markup.parse(Pages.selection(
                                Studies.summary(Family.GAUSSIAN, options.withStability(1000), Studies.mixed(1))))
                        .text())
                .contains("A description, not a test", "twin 55% not selected");
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.oneOf(
                        Arbitraries.chars().range('\0', '\uffff'),
                        Arbitraries.of(
                                '<', '>', '&', '"', '\'', ' ', '\0', '\n', '\u001b', '\ud83d', '\ude00', '\uffff',
                                '\u0301'))
                .list()
                .ofMaxSize(120)
                .map(chars -> chars.stream()
                        .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append)
                        .toString());
    }

    @Property(seed = "1", tries = 150)
    void noNameChangesThePagesStructureOrSteersATerminal(@ForAll("names") String name) {
        assertThat(tags(name)).isEqualTo(tags("x"));
        InferenceResult result = namedEverywhere(name);
        assertThat(TextReport.analysis(result) + TextReport.settings(result.selection()))
                .doesNotContainPattern("[\\p{Cc}\\p{Cs}&&[^\\n]]");
    }

    /** Wrapping adds lines to a plot and shortening adds titles, so those are left out. */
    private static List<String> tags(String name) {
        return Markup.parse(Pages.analysis(namedEverywhere(name))).elements("*").stream()
                .map(Element::getTagName)
                .filter(tag -> !tag.equals("text") && !tag.equals("title"))
                .toList();
    }
}
