<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="file" type="xstring" value="knime://knime.workflow/data/churn.selinf"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <config key="nodecontainer_message">
        <entry key="type" type="xstring" value="WARNING"/>
        <entry key="message" type="xstring" value="Imputed missing cells (25 in 'support_calls'). A number got its column's mean and the further candidate 'column=(missing)'; text got the level '(missing)'. The coefficients describe the table so filled in, and can differ from those that the unknown values would give. Drop such rows to compare."/>
    </config>
    <entry key="factory" type="xstring" value="org.selinf.knime.SelectionModelReaderNodeFactory"/>
    <entry key="node-name" type="xstring" value="Selection Model Reader"/>
    <entry key="node-bundle-name" type="xstring" value="Selective Inference Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.selinf.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.selinf.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Selection model"/>
        <config key="Plot">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="Selection Model Reader"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.selinf.knime.SelectionModelPortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.selinf.knime.SelectionModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="Target: churned, Selected: 6 of 9, Rows: 250"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            <entry key="port_object_summary" type="xstring" value="PNG Image 1632 x 910 with 116 KB"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
    </config>
    <config key="internalObjects">
        <entry key="location" type="xstring" value="internalTables"/>
        <config key="content">
            <config key="object_0">
                <entry key="index" type="xint" value="0"/>
                <entry key="type" type="xstring" value="table"/>
                <entry key="table_dir_location" type="xstring" value="object_0"/>
            </config>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="2c383232-3746-4106-9c63-c1672598b402"/>
    </config>
</config>
