package org.selinf.knime;

import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.knime.TargetColumn.Kind;

/** The settings of a selection, and the one that only describes it, which a simulation has no use for. */
@LoadDefaultsForAbsentFields
final class RandomizedSelectionParameters extends SelectionParameters {
    @Layout(SelectionSection.class)
    @Widget(title = "Stability draws", advanced = true, description = """
            Repeats the selection under this many other draws of the noise, such as 100, and shows how often each \
            predictor is chosen: in the table of selected variables, and in the view, which has their unselected \
            stand-ins too. It is a description, not a test, and changes no interval. 0 switches it off.""")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int stability;

    @Override
    SelectionOptions options(DataTableSpec spec, String response, Supplier<Kind> kind) {
        return super.options(spec, response, kind).withStability(stability);
    }
}
