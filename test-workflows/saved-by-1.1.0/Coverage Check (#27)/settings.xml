<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="target" type="xstring" value="churned"/>
        <entry key="event" type="xstring" value="&lt;automatic&gt;"/>
        <config key="predictors">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="support_calls"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="true"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <config key="always">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="missingValues" type="xstring" value="IMPUTE"/>
        <entry key="family" type="xstring" value="AUTOMATIC"/>
        <entry key="selector" type="xstring" value="LASSO"/>
        <entry key="steps" type="xint" value="5"/>
        <entry key="threshold" type="xdouble" value="3.0"/>
        <entry key="selectionPercent" type="xdouble" value="66.7"/>
        <entry key="lambdaMode" type="xstring" value="AUTOMATIC"/>
        <entry key="lambdaFactor" type="xdouble" value="1.0"/>
        <entry key="lambda" type="xdouble" value="1.0"/>
        <entry key="ridgeMode" type="xstring" value="AUTOMATIC"/>
        <entry key="ridge" type="xdouble" value="0.01"/>
        <entry key="sigmaMode" type="xstring" value="AUTOMATIC"/>
        <entry key="sigma" type="xdouble" value="1.0"/>
        <entry key="covariance" type="xstring" value="MODEL"/>
        <entry key="randomizer" type="xstring" value="GAUSSIAN"/>
        <entry key="randomizerScaleMode" type="xstring" value="AUTOMATIC"/>
        <entry key="randomizerScale" type="xdouble" value="1.0"/>
        <entry key="seed" type="xlong" value="1"/>
        <entry key="truth" type="xstring" value="FITTED"/>
        <entry key="replications" type="xint" value="20"/>
        <entry key="confidencePercent" type="xdouble" value="95.0"/>
        <entry key="approximation" type="xstring" value="REFINED"/>
        <entry key="defaults" type="xstring" value="TWO"/>
        <config key="references">
            <config key="0">
                <entry key="column" type="xstring" value="region"/>
                <entry key="level" type="xstring" value="west"/>
            </config>
        </config>
        <config key="penaltyWeights">
            <config key="0">
                <entry key="predictor" type="xstring" value="region"/>
                <entry key="weight" type="xdouble" value="0.1"/>
            </config>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <config key="nodecontainer_message">
        <entry key="type" type="xstring" value="WARNING"/>
        <entry key="message" type="xstring" value="The simulation gave only 103 intervals, too few to judge the coverage by. Ask for more replications."/>
    </config>
    <entry key="factory" type="xstring" value="org.selinf.knime.CoverageCheckNodeFactory"/>
    <entry key="node-name" type="xstring" value="Coverage Check"/>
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
        <config key="Data"/>
        <config key="Coverage"/>
        <config key="Plot"/>
    </config>
    <entry key="name" type="xstring" value="Coverage Check"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 2, Cols: 12"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            <entry key="port_object_summary" type="xstring" value="PNG Image 1560 x 1416 with 152 KB"/>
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
        <entry key="file_store_id" type="xstring" value="43dca117-4f53-49cb-a5b8-b5227710bddd"/>
    </config>
</config>
