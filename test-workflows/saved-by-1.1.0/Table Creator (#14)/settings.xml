<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="30"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="0"/>
            <entry key="4" type="xint" value="0"/>
            <entry key="5" type="xint" value="1"/>
            <entry key="6" type="xint" value="1"/>
            <entry key="7" type="xint" value="1"/>
            <entry key="8" type="xint" value="1"/>
            <entry key="9" type="xint" value="1"/>
            <entry key="10" type="xint" value="2"/>
            <entry key="11" type="xint" value="2"/>
            <entry key="12" type="xint" value="2"/>
            <entry key="13" type="xint" value="2"/>
            <entry key="14" type="xint" value="2"/>
            <entry key="15" type="xint" value="3"/>
            <entry key="16" type="xint" value="3"/>
            <entry key="17" type="xint" value="3"/>
            <entry key="18" type="xint" value="3"/>
            <entry key="19" type="xint" value="3"/>
            <entry key="20" type="xint" value="4"/>
            <entry key="21" type="xint" value="4"/>
            <entry key="22" type="xint" value="4"/>
            <entry key="23" type="xint" value="4"/>
            <entry key="24" type="xint" value="4"/>
            <entry key="25" type="xint" value="5"/>
            <entry key="26" type="xint" value="5"/>
            <entry key="27" type="xint" value="5"/>
            <entry key="28" type="xint" value="5"/>
            <entry key="29" type="xint" value="5"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="30"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="2"/>
            <entry key="3" type="xint" value="3"/>
            <entry key="4" type="xint" value="4"/>
            <entry key="5" type="xint" value="0"/>
            <entry key="6" type="xint" value="1"/>
            <entry key="7" type="xint" value="2"/>
            <entry key="8" type="xint" value="3"/>
            <entry key="9" type="xint" value="4"/>
            <entry key="10" type="xint" value="0"/>
            <entry key="11" type="xint" value="1"/>
            <entry key="12" type="xint" value="2"/>
            <entry key="13" type="xint" value="3"/>
            <entry key="14" type="xint" value="4"/>
            <entry key="15" type="xint" value="0"/>
            <entry key="16" type="xint" value="1"/>
            <entry key="17" type="xint" value="2"/>
            <entry key="18" type="xint" value="3"/>
            <entry key="19" type="xint" value="4"/>
            <entry key="20" type="xint" value="0"/>
            <entry key="21" type="xint" value="1"/>
            <entry key="22" type="xint" value="2"/>
            <entry key="23" type="xint" value="3"/>
            <entry key="24" type="xint" value="4"/>
            <entry key="25" type="xint" value="0"/>
            <entry key="26" type="xint" value="1"/>
            <entry key="27" type="xint" value="2"/>
            <entry key="28" type="xint" value="3"/>
            <entry key="29" type="xint" value="4"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="30"/>
            <entry key="0" type="xstring" value="support_calls"/>
            <entry key="1" type="xstring" value="0.29979408199594404"/>
            <entry key="2" type="xstring" value="0.6657009365007939"/>
            <entry key="3" type="xstring" value="1.2531879737829265E-6"/>
            <entry key="4" type="xstring" value="1.512450187305964E-8"/>
            <entry key="5" type="xstring" value="tenure_months"/>
            <entry key="6" type="xstring" value="-0.05771539499532122"/>
            <entry key="7" type="xstring" value="-0.01542381868461835"/>
            <entry key="8" type="xstring" value="0.0013037574011145769"/>
            <entry key="9" type="xstring" value="3.455794786015019E-5"/>
            <entry key="10" type="xstring" value="contract=annual"/>
            <entry key="11" type="xstring" value="-1.6317136476467422"/>
            <entry key="12" type="xstring" value="-0.1503356951021416"/>
            <entry key="13" type="xstring" value="0.020502953248200038"/>
            <entry key="14" type="xstring" value="4.6748102374363873E-4"/>
            <entry key="15" type="xstring" value="region=east"/>
            <entry key="16" type="xstring" value="-1.6549769792504982"/>
            <entry key="17" type="xstring" value="0.45842345885732816"/>
            <entry key="18" type="xstring" value="0.2440880941320198"/>
            <entry key="19" type="xstring" value="0.033147518312885864"/>
            <entry key="20" type="xstring" value="region=north"/>
            <entry key="21" type="xstring" value="-1.1216192533122826"/>
            <entry key="22" type="xstring" value="1.1340415505922274"/>
            <entry key="23" type="xstring" value="0.9410450207812617"/>
            <entry key="24" type="xstring" value="0.25271030367102604"/>
            <entry key="25" type="xstring" value="region=south"/>
            <entry key="26" type="xstring" value="-1.1748086351163696"/>
            <entry key="27" type="xstring" value="1.1481134561663684"/>
            <entry key="28" type="xstring" value="0.9240919463198177"/>
            <entry key="29" type="xstring" value="0.5629944822240944"/>
        </config>
        <entry key="rowIdPrefix" type="xstring" value="Row"/>
        <entry key="rowIdSuffix" type="xstring" value=""/>
        <entry key="rowIdStartValue" type="xint" value="0"/>
        <entry key="highlightOutputTable" type="xboolean" value="false"/>
        <config key="columnProperties">
            <config key="0">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Variable"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="1">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="CI Lower"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="2">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="CI Upper"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="3">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="P-Value"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="4">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive P-Value"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="expected later intervals"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="21"/>
        <entry key="y-coordinate" type="xint" value="800"/>
        <entry key="width" type="xint" value="150"/>
        <entry key="height" type="xint" value="17"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <entry key="factory" type="xstring" value="org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"/>
    <entry key="node-name" type="xstring" value="Table Creator"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.0.v202510060000"/>
    <entry key="node-feature-name" type="xstring" value="KNIME"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.knime.headless"/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="5.8.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Table Creator"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 6, Cols: 5"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="630dcdd9-b14e-45eb-83e5-21d8696173fe"/>
    </config>
</config>
