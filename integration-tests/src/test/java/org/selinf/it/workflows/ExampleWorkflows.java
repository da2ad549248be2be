package org.selinf.it.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.selinf.it.workflows.FileNodes.csvReader;
import static org.selinf.it.workflows.FileNodes.csvWriter;
import static org.selinf.it.workflows.FileNodes.fileReader;
import static org.selinf.it.workflows.FileNodes.textToPath;
import static org.selinf.it.workflows.ScoringNodes.randomRows;
import static org.selinf.it.workflows.ScoringNodes.scorer;
import static org.selinf.it.workflows.SelinfNodes.coverageCheck;
import static org.selinf.it.workflows.SelinfNodes.mle;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.predictor;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.SelinfNodes.withDefaultsTwo;
import static org.selinf.it.workflows.TableNodes.variablesToRow;

/** The nodes and the annotations of the examples. */
final class ExampleWorkflows {
    private ExampleWorkflows() {}

    /** Adds a reader of an example table, which the workflow then carries in its data area. */
    private static Node read(Workflow flow, String file) {
        flow.dataFile(file, Table.read("examples/" + file).toCsv().getBytes(UTF_8));
        return flow.add(csvReader(file).configured());
    }

    static Workflow firstAnalysis() {
        var flow = new Workflow("Which of 41 measurements go with blood pressure? Selects variables on synthetic"
                + " data, then gives intervals, p-values and estimates that allow for the selection.");
        Node data = read(flow, "blood-pressure.csv")
                .labelled("250 synthetic people")
                .at(170, 285);
        Node model = flow.add(
                withDefaultsTwo(selection("systolic_bp"))
                        .labelled("target: systolic_bp")
                        .at(471, 285),
                data);
        flow.add(pivot().labelled("intervals and p-values").at(769, 220), model);
        flow.add(mle().labelled("estimates").at(1070, 350), model);
        flow.note(56, 0, 1160, 150, """
                <h3>A first analysis: what goes with blood pressure?</h3>\
                <p>With many possible causes, some look important by luck, and an ordinary regression on the \
                best-looking ones reports that luck as a finding. These nodes choose the variables and then allow \
                for having chosen them.</p>\
                <p><strong>Press Execute all. Then click a node to see its tables, or open its view for the \
                plot.</strong></p>""");
        flow.note(56, 450, 260, 270, """
                <h4>1. The data</h4>\
                <p>These people are made up, so the truth is known. Only <strong>age</strong>, \
                <strong>bmi</strong>, <strong>salt_grams</strong> and <strong>exercise_hours</strong> affect their \
                blood pressure. Smoking and 36 foods do not.</p>\
                <p>For your own data, double-click the reader and choose your file.</p>""");
        flow.note(357, 450, 260, 270, """
                <h4>2. Choose variables</h4>\
                <p>Double-click the node and pick the <strong>Target</strong>, the column to explain. The other \
                settings can stay as they are.</p>\
                <p>Being chosen is not yet a finding: here three foods get in by luck.</p>\
                <p>Do not try other seeds or settings until the result pleases. That voids the guarantee.</p>""");
        flow.note(655, 450, 260, 270, """
                <h4>3. Which ones hold up?</h4>\
                <p>Read the <strong>Verdict</strong> column. The four real effects are <em>supported</em>.</p>\
                <p>The three foods are <em>inconclusive</em>: their intervals hold zero, which is their true \
                effect.</p>\
                <p>Report CI Lower, CI Upper and P-Value. The Naive columns are only for comparison.</p>""");
        flow.note(956, 450, 260, 270, """
                <h4>4. How large are they?</h4>\
                <p><strong>Coeff.</strong> is the change in blood pressure for one more unit of the variable, such \
                as one more year of age.</p>\
                <p>Strong effects hardly differ from the naive figure. Those chosen by luck move against the \
                push that got them in, and may change sign.</p>""");
        return flow;
    }

    static Workflow pureNoise() {
        var flow = new Workflow("Synthetic data in which nothing has an effect. Naive p-values find one all the"
                + " same; selective ones do not, and Coverage Check shows that this is the rule.");
        Node data = read(flow, "noise.csv").labelled("100 synthetic rows").at(170, 350);
        Node model = withDefaultsTwo(selection("quality")).set("selector", "STEPWISE");
        Node check = withDefaultsTwo(coverageCheck("quality")).set("selector", "STEPWISE");
        flow.add(model.labelled("stepwise: 5 of 60").at(440, 220), data);
        flow.add(pivot().labelled("this table").at(710, 220), model);
        flow.add(check.labelled("500 more targets").at(980, 350), data);
        flow.note(56, 0, 1060, 150, """
                <h3>Pure noise: a finding where there is nothing to find</h3>\
                <p>This table is made of random numbers: none of its 60 sensors has anything to do with quality. \
                Choose the five that look best, and an ordinary (naive) regression will often call one of them \
                significant.</p>\
                <p><strong>Press Execute all. Then open the views of Approximate Pivot and Coverage \
                Check.</strong></p>""");
        flow.note(56, 450, 250, 280, """
                <h4>1. Nothing to find</h4>\
                <p>Every column was drawn at random, apart from all the others. Any effect found here is \
                false.</p>""");
        flow.note(326, 450, 250, 280, """
                <h4>2. Take the best five</h4>\
                <p>Stepwise always returns as many variables as you ask for, useful or not.</p>\
                <p>The default method, the lasso, selects nothing from this table, which is the right answer.</p>\
                <p>The random seed is the default one.</p>""");
        flow.note(596, 450, 250, 280, """
                <h4>3. Compare the p-values</h4>\
                <p><strong>Naive P-Value</strong> is below 0.05 for <strong>sensor_42</strong>: a false \
                finding.</p>\
                <p><strong>P-Value</strong> allows for the search through 60 sensors, and finds nothing.</p>""");
        flow.note(866, 450, 250, 280, """
                <h4>4. Rule, or luck?</h4>\
                <p>One table proves nothing, so this node repeats the analysis on 500 new random targets.</p>\
                <p>A 95% interval should hold the truth 95 times in 100. See <strong>Coverage</strong>: the \
                selective ones do, the naive ones only about 60 times.</p>\
                <p>So a selective p-value is still fooled about one time in twenty, as promised.</p>""");
        return flow;
    }

    static Workflow survival() {
        var flow = new Workflow("What goes with an early relapse? Cox regression after selection, on synthetic"
                + " patients whose treatment and stage are words.");
        Node data = read(flow, "relapse.csv").labelled("400 synthetic patients").at(170, 220);
        Node model = withDefaultsTwo(selection("months"))
                .set("family", "COX")
                .with("status", "relapsed")
                .with(
                        "references",
                        Config.of("0", Config.of("column", "treatment").with("level", "control")));
        flow.add(model.labelled("months until relapse").at(471, 220), data);
        flow.add(pivot().labelled("hazard ratios").at(920, 220), model);
        flow.note(56, 0, 1160, 150, """
                <h3>Survival: what goes with an early relapse?</h3>\
                <p>Use this when you wait for something to happen: a relapse, a breakdown, a cancelled contract. For \
                some rows it has not happened yet, and Cox regression makes use of those too. Columns of words, such \
                as the treatment, need no preparing.</p>\
                <p><strong>Press Execute all. Then open the view of Approximate Pivot.</strong></p>""");
        flow.note(56, 320, 260, 340, """
                <h4>1. The data</h4>\
                <p><strong>months</strong> is how long a patient was watched. <strong>relapsed</strong> says why \
                that ended: yes for a relapse, no for anything else.</p>\
                <p>The patients are made up, so the truth is known. The drug lowers the risk; stage III and a larger \
                tumour raise it. Age, sex, bmi and 15 markers do nothing.</p>\
                <p>For your own data, double-click the reader and choose your file.</p>""");
        flow.note(357, 320, 260, 340, """
                <h4>2. Choose variables</h4>\
                <p>Double-click the node. <strong>Target</strong> is the time, <strong>Regression family</strong> \
                is Cox, and <strong>Status</strong> is the column that tells what happened.</p>\
                <p>A column of words is chosen whole or not at all. Each word is compared with one of them, the \
                commonest unless you name another.</p>\
                <p>Here <strong>Reference levels</strong>, in the advanced settings, names control for the \
                treatment. Remove that row for your own data.</p>""");
        flow.note(655, 320, 260, 340, """
                <h4>3. Read the hazard ratios</h4>\
                <p>A <strong>Hazard Ratio</strong> of 1 is no effect. At about 0.5, the drug halves the risk of a \
                relapse in any month, compared with control.</p>\
                <p>Stage III about doubles it, compared with stage I. Each millimetre of tumour adds about 2%.</p>\
                <p>The <strong>Verdict</strong> on these three is <em>supported</em>. Stage II came in with its \
                column, and is <em>inconclusive</em>.</p>""");
        flow.note(956, 320, 260, 340, """
                <h4>4. A false lead</h4>\
                <p><strong>marker_14</strong> got in by luck. Its <strong>Naive P-Value</strong> is below 0.05, so \
                an ordinary Cox regression on the chosen variables would report it.</p>\
                <p><strong>P-Value</strong> allows for the search through all the columns, and the finding \
                <em>does not survive</em>.</p>\
                <p>Do not try other seeds or settings until the result pleases. That voids the guarantee.</p>""");
        return flow;
    }

    static Workflow trainPredictScore() {
        var flow = new Workflow("Which customers will leave? Learns from most rows of a synthetic table, predicts"
                + " the others, and counts how often it was right.");
        Node data = read(flow, "churn.csv").labelled("500 synthetic customers").at(150, 330);
        Node split = flow.add(randomRows(80).labelled("400 learn, 100 test").at(390, 330), data);
        Node model = flow.add(
                withDefaultsTwo(selection("churned"))
                        .labelled("target: churned")
                        .at(630, 220),
                split);
        Node rows = flow.add(predictor().labelled("the 100 test rows").at(870, 330), model, split.out(2));
        flow.add(
                scorer("churned", "Prediction (churned)")
                        .labelled("right and wrong")
                        .at(1110, 330),
                rows);
        flow.note(56, 0, 1180, 150, """
                <h3>Train, predict and score: which customers will leave?</h3>\
                <p>A model always looks good on the rows that it learnt from. The fair test is to keep some rows \
                back, predict them, and compare with what really happened.</p>\
                <p><strong>Press Execute all. Then click Selective Predictor for the predictions, and Scorer for \
                how good they are.</strong></p>""");
        flow.note(56, 430, 220, 340, """
                <h4>1. The data</h4>\
                <p><strong>churned</strong> is yes for a customer who left.</p>\
                <p>The customers are made up, so the truth is known. Only <strong>tenure_months</strong>, \
                <strong>support_calls</strong> and <strong>contract</strong> matter.</p>\
                <p>For your own data, double-click the reader and choose your file.</p>""");
        flow.note(296, 430, 220, 340, """
                <h4>2. Keep rows back</h4>\
                <p>The upper output has 80% of the rows, drawn at random, to learn from. The lower one has the rest, \
                for the test.</p>\
                <p>Split before you choose variables. Otherwise the test rows help to choose, and the score is too \
                good.</p>""");
        flow.note(536, 430, 220, 340, """
                <h4>3. Train</h4>\
                <p>Double-click the node and pick the <strong>Target</strong>, the column to predict.</p>\
                <p>It chooses the variables, and finds the three that matter. Its square output is the model.</p>\
                <p>For their intervals and p-values, connect that output to an Approximate Pivot.</p>""");
        flow.note(776, 430, 220, 340, """
                <h4>4. Predict</h4>\
                <p><strong>P (churned=yes)</strong> is each customer's chance of leaving. CI Lower and CI Upper show \
                how sure that figure is.</p>\
                <p><strong>Prediction (churned)</strong> is the likelier answer.</p>\
                <p>For new customers, connect their table to the lower input. It needs no column churned.</p>""");
        flow.note(1016, 430, 220, 340, """
                <h4>5. Score</h4>\
                <p>The first output counts the customers by what happened (rows) and what was predicted \
                (columns).</p>\
                <p><strong>Accuracy</strong>, in the second, is the share that was right: about 3 in 4. Always \
                saying no would get about 6 in 10.</p>\
                <p>If your target is a number, use Numeric Scorer instead.</p>""");
        return flow;
    }

    static Workflow batchRun() {
        var flow = new Workflow("Reads a CSV file, selects variables and writes their intervals and p-values to"
                + " another. The workflow variables input, target and output say which files and"
                + " which column.");
        flow.variable("input", "input.csv");
        flow.variable("target", "systolic_bp");
        flow.variable("output", "output.csv");
        Node given = flow.add(variablesToRow("input", "target", "output")
                .configured()
                .labelled("as received")
                .at(105, 220));
        Node paths = flow.add(
                textToPath("input", "output")
                        .configured()
                        .labelled("input and output")
                        .at(264, 220),
                given.out(0));
        Node data = flow.addAfter(
                paths, fileReader("input_path").labelled("reads input").at(472, 220));
        Node model = withDefaultsTwo(selection("systolic_bp")).controlledBy("target", "target");
        flow.add(model.labelled("explains target").at(688, 220), data);
        Node intervals = flow.add(pivot().labelled("intervals and p-values").at(904, 220), model);
        flow.add(csvWriter("output_path").labelled("writes output").at(1120, 220), intervals);
        flow.note(28, 0, 1208, 150, """
                <h3>A batch run: the same analysis on any CSV file</h3>\
                <p>This workflow runs without KNIME's window, for example every night. Three <strong>workflow \
                variables</strong> tell it what to do: <strong>input</strong> is the file to read, \
                <strong>target</strong> the column to explain, and <strong>output</strong> the file to write. Give \
                full paths.</p>\
                <p>To try it, use the synthetic table blood-pressure.csv from the examples folder, with the target \
                systolic_bp.</p>""");
        flow.note(28, 320, 344, 240, """
                <h4>1. The variables</h4>\
                <p>The first node shows the three values that the workflow was given.</p>\
                <p>The second turns the two file names, which arrive as text, into the paths that the reader and \
                the writer need.</p>""");
        flow.note(388, 320, 200, 240, """
                <h4>2. Read</h4>\
                <p>Expects commas between the cells and the columns' names in the first line. The columns may \
                differ from one file to the next.</p>\
                <p>Its warning goes once step 1 has run.</p>""");
        flow.note(604, 320, 200, 240, """
                <h4>3. Choose</h4>\
                <p>The target is a number, or has two classes such as yes and no. Every other column is a \
                candidate. A missing cell stops the run.</p>""");
        flow.note(820, 320, 200, 240, """
                <h4>4. Measure</h4>\
                <p>One row for each chosen variable, with its estimate, 95% interval, p-value and verdict.</p>""");
        flow.note(1036, 320, 200, 240, """
                <h4>5. Write</h4>\
                <p><strong>Replaces</strong> the output file if it exists. If an earlier step fails, nothing is \
                written.</p>""");
        flow.note(28, 580, 1208, 170, """
                <h4>The command (type it on one line)</h4>\
                <p><code>knime -nosplash -consoleLog -application \
                org.knime.product.KNIME_BATCH_APPLICATION</code><br>\
                <code>-reset -nosave -failonloaderror -workflowFile=batch-run.knwf</code><br>\
                <code>-workflow.variable=input,INPUT_FILE,String -workflow.variable=target,COLUMN,String \
                -workflow.variable=output,OUTPUT_FILE,String</code></p>\
                <p>Exit code 0 means that it worked. The page "Batch use" in the manual has the rest.</p>""");
        return flow;
    }
}
