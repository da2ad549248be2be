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
                    <entry key="array-size" type="xint" value="0"/>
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
        <entry key="stability" type="xint" value="20"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <config key="nodecontainer_message">
        <entry key="type" type="xstring" value="WARNING"/>
        <entry key="message" type="xstring" value="Imputed missing cells (25 in 'support_calls'). A number got its column's mean and the further candidate 'column=(missing)'; text got the level '(missing)'. The coefficients describe the table so filled in, and can differ from those that the unknown values would give. Drop such rows to compare."/>
    </config>
    <entry key="factory" type="xstring" value="org.selinf.knime.RandomizedSelectionNodeFactory"/>
    <entry key="node-name" type="xstring" value="Randomized Selection"/>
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
        <config key="Selection model"/>
        <config key="Selected variables"/>
        <config key="Selected columns"/>
        <config key="Run summary"/>
        <config key="Plot">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            </config>
        </config>
    </config>
    <entry key="name" type="xstring" value="Randomized Selection"/>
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
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 6, Cols: 7"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 250, Cols: 5"/>
            <entry key="port_dir_location" type="xstring" value="port_3"/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 1, Cols: 38"/>
            <entry key="port_dir_location" type="xstring" value="port_4"/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            <entry key="port_object_summary" type="xstring" value="PNG Image 1632 x 910 with 116 KB"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_5"/>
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
        <entry key="file_store_id" type="xstring" value="7fcf7b98-4fdc-469e-9ef9-11139691e78c"/>
    </config>
</config>
