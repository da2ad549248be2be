package org.selinf.knime;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.report.Plot;

/**
 * An image output that the user may add to a node, after its other outputs. KNIME's reports take images, but no view that
 * is built with its public API.
 *
 * @param port its index when it is there
 */
record OptionalPlot(int port, String description) {
    /** Each fixed port is a group that has its name, as in a node with fixed ports only. */
    private record FixedPorts(DynamicPortsAdder groups) implements PortsAdder {
        @Override
        public PortsAdder addInputPort(String name, String description, PortType type) {
            groups.addInputPortGroup(
                    name, group -> group.name(name).description(description).fixed(type));
            return this;
        }

        @Override
        public PortsAdder addOutputPort(String name, String description, PortType type) {
            groups.addOutputPortGroup(
                    name, group -> group.name(name).description(description).fixed(type));
            return this;
        }
    }

    Consumer<DynamicPortsAdder> after(Consumer<PortsAdder> fixed) {
        return groups -> {
            fixed.accept(new FixedPorts(groups));
            groups.addOutputPortGroup(
                    Descriptions.PLOT_PORT,
                    group -> group.name(Descriptions.PLOT_PORT)
                            .description(description + " It is a PNG image, for Image View or a report.")
                            .optional()
                            .supportedTypes(ImagePortObject.TYPE));
        };
    }

    void configure(ConfigureInput input, ConfigureOutput output) {
        if (port < input.getOutPortTypes().length) {
            output.setOutSpec(port, NodeResults.imageSpec());
        }
    }

    void draw(ExecuteInput input, NodeResults outputs, Supplier<Plot> plot) {
        if (port < input.getOutPortTypes().length) {
            outputs.image(port, plot.get());
        }
    }
}
