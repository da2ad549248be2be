package org.selinf.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/**
 * A node's view. Its page is made at execution and kept in a one-cell internal table, which KNIME saves with the
 * workflow. KNIME serves the same file, {@code view.html}, for every node, and hands it the page as its initial data.
 */
final class HtmlView {
    private static final String LOADER = "view.html";

    private HtmlView() {}

    static Function<RequireViewParameters, DefaultView> describedAs(String description) {
        return view -> view.withoutParameters()
                .description(description)
                .page(page -> page.fromString(HtmlView::loader).relativePath(LOADER))
                .initialData(data -> data.data(input -> stored()));
    }

    static BufferedDataTable store(String html, ExecutionContext context) {
        DataTableSpec spec = new DataTableSpec(new String[] {"Page"}, new DataType[] {StringCell.TYPE});
        // The column's domain would hold the page a second time.
        DataContainerSettings noDomain =
                DataContainerSettings.builder().withDomainUpdate(false).build();
        BufferedDataContainer container = context.createDataContainer(spec, noDomain);
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(0L), new StringCell(html)));
        container.close();
        return container.getTable();
    }

    /**
     * Asks the node itself. The view's own input reads the model that the factory made last, and a copied node shares
     * its factory with the original, so that would show one node's results in the other's view.
     */
    private static String stored() {
        NativeNodeContainer node =
                (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        PortObject[] internals = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
        if (internals == null) {
            return "";
        }
        try (TableCursor cursor = new TableCursor((BufferedDataTable) internals[0], 0)) {
            return cursor.next() ? cursor.text(0) : "";
        }
    }

    private static String loader() {
        try (InputStream in = HtmlView.class.getResourceAsStream(LOADER)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
