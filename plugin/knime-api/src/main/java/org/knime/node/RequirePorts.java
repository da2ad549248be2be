package org.knime.node;

import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.port.PortType;

public interface RequirePorts {
    default DefaultNode.RequireModel ports(Consumer<PortsAdder> ports) {
        throw new UnsupportedOperationException();
    }

    DefaultNode.RequireModel dynamicPorts(Consumer<DynamicPortsAdder> ports);

    interface PortsAdder {
        PortsAdder addInputPort(String name, String description, PortType type);

        PortsAdder addOutputPort(String name, String description, PortType type);

        default PortsAdder addInputTable(String name, String description) {
            throw new UnsupportedOperationException();
        }

        default PortsAdder addOutputTable(String name, String description) {
            throw new UnsupportedOperationException();
        }
    }

    interface DynamicPortsAdder {
        DynamicPortsAdder addInputPortGroup(String id, Function<RequirePortName, ConfigurablePort> group);

        DynamicPortsAdder addOutputPortGroup(String id, Function<RequirePortName, ConfigurablePort> group);
    }

    interface RequirePortName {
        RequirePortDescription name(String name);
    }

    interface RequirePortDescription {
        RequireConfigurablePortMode description(String text);
    }

    interface RequireConfigurablePortMode {
        ConfigurablePort.FinalConfigurablePort fixed(PortType type);

        RequireSupportedTypes<ConfigurablePort.OptionalConfigurablePort> optional();
    }

    interface RequireSupportedTypes<T> {
        T supportedTypes(PortType... types);
    }

    interface ConfigurablePort {
        final class FinalConfigurablePort implements ConfigurablePort {
            private FinalConfigurablePort() {}
        }

        interface OptionalConfigurablePort extends ConfigurablePort {}
    }
}
