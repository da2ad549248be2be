<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="target" type="xstring" value="pressure"/>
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
        <entry key="missingValues" type="xstring" value="FAIL"/>
        <entry key="family" type="xstring" value="AUTOMATIC"/>
        <entry key="selector" type="xstring" value="STEPWISE"/>
        <entry key="steps" type="xint" value="3"/>
        <entry key="threshold" type="xdouble" value="3.0"/>
        <entry key="selectionPercent" type="xdouble" value="66.7"/>
        <entry key="lambdaMode" type="xstring" value="AUTOMATIC"/>
        <entry key="lambdaFactor" type="xdouble" value="1.0"/>
        <entry key="lambda" type="xdouble" value="1.0"/>
        <entry key="ridgeMode" type="xstring" value="AUTOMATIC"/>
        <entry key="ridge" type="xdouble" value="0.01"/>
        <entry key="sigmaMode" type="xstring" value="AUTOMATIC"/>
        <entry key="sigma" type="xdouble" value="1.0"/>
        <entry key="covariance" type="xstring" value="SANDWICH"/>
        <entry key="randomizer" type="xstring" value="LAPLACE"/>
        <entry key="randomizerScaleMode" type="xstring" value="AUTOMATIC"/>
        <entry key="randomizerScale" type="xdouble" value="1.0"/>
        <entry key="seed" type="xlong" value="1"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.selinf.knime.RandomizedSelectionNodeFactory"/>
    <entry key="node-name" type="xstring" value="Randomized Selection"/>
    <entry key="node-bundle-name" type="xstring" value="Selective Inference Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.selinf.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.selinf.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Selective Inference for KNIME"/>
    <entry key="node-feature-version" type="xstring" value="1.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Data"/>
        <config key="Selection model"/>
        <config key="Selected variables"/>
        <config key="Selected columns"/>
        <config key="Run summary"/>
    </config>
    <entry key="name" type="xstring" value="Randomized Selection"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
