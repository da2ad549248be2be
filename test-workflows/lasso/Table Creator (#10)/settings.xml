<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="60"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="0"/>
            <entry key="4" type="xint" value="0"/>
            <entry key="5" type="xint" value="0"/>
            <entry key="6" type="xint" value="0"/>
            <entry key="7" type="xint" value="0"/>
            <entry key="8" type="xint" value="0"/>
            <entry key="9" type="xint" value="0"/>
            <entry key="10" type="xint" value="0"/>
            <entry key="11" type="xint" value="0"/>
            <entry key="12" type="xint" value="0"/>
            <entry key="13" type="xint" value="0"/>
            <entry key="14" type="xint" value="0"/>
            <entry key="15" type="xint" value="1"/>
            <entry key="16" type="xint" value="1"/>
            <entry key="17" type="xint" value="1"/>
            <entry key="18" type="xint" value="1"/>
            <entry key="19" type="xint" value="1"/>
            <entry key="20" type="xint" value="1"/>
            <entry key="21" type="xint" value="1"/>
            <entry key="22" type="xint" value="1"/>
            <entry key="23" type="xint" value="1"/>
            <entry key="24" type="xint" value="1"/>
            <entry key="25" type="xint" value="1"/>
            <entry key="26" type="xint" value="1"/>
            <entry key="27" type="xint" value="1"/>
            <entry key="28" type="xint" value="1"/>
            <entry key="29" type="xint" value="1"/>
            <entry key="30" type="xint" value="2"/>
            <entry key="31" type="xint" value="2"/>
            <entry key="32" type="xint" value="2"/>
            <entry key="33" type="xint" value="2"/>
            <entry key="34" type="xint" value="2"/>
            <entry key="35" type="xint" value="2"/>
            <entry key="36" type="xint" value="2"/>
            <entry key="37" type="xint" value="2"/>
            <entry key="38" type="xint" value="2"/>
            <entry key="39" type="xint" value="2"/>
            <entry key="40" type="xint" value="2"/>
            <entry key="41" type="xint" value="2"/>
            <entry key="42" type="xint" value="2"/>
            <entry key="43" type="xint" value="2"/>
            <entry key="44" type="xint" value="2"/>
            <entry key="45" type="xint" value="3"/>
            <entry key="46" type="xint" value="3"/>
            <entry key="47" type="xint" value="3"/>
            <entry key="48" type="xint" value="3"/>
            <entry key="49" type="xint" value="3"/>
            <entry key="50" type="xint" value="3"/>
            <entry key="51" type="xint" value="3"/>
            <entry key="52" type="xint" value="3"/>
            <entry key="53" type="xint" value="3"/>
            <entry key="54" type="xint" value="3"/>
            <entry key="55" type="xint" value="3"/>
            <entry key="56" type="xint" value="3"/>
            <entry key="57" type="xint" value="3"/>
            <entry key="58" type="xint" value="3"/>
            <entry key="59" type="xint" value="3"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="60"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="2"/>
            <entry key="3" type="xint" value="3"/>
            <entry key="4" type="xint" value="4"/>
            <entry key="5" type="xint" value="5"/>
            <entry key="6" type="xint" value="6"/>
            <entry key="7" type="xint" value="7"/>
            <entry key="8" type="xint" value="8"/>
            <entry key="9" type="xint" value="9"/>
            <entry key="10" type="xint" value="10"/>
            <entry key="11" type="xint" value="11"/>
            <entry key="12" type="xint" value="12"/>
            <entry key="13" type="xint" value="13"/>
            <entry key="14" type="xint" value="14"/>
            <entry key="15" type="xint" value="0"/>
            <entry key="16" type="xint" value="1"/>
            <entry key="17" type="xint" value="2"/>
            <entry key="18" type="xint" value="3"/>
            <entry key="19" type="xint" value="4"/>
            <entry key="20" type="xint" value="5"/>
            <entry key="21" type="xint" value="6"/>
            <entry key="22" type="xint" value="7"/>
            <entry key="23" type="xint" value="8"/>
            <entry key="24" type="xint" value="9"/>
            <entry key="25" type="xint" value="10"/>
            <entry key="26" type="xint" value="11"/>
            <entry key="27" type="xint" value="12"/>
            <entry key="28" type="xint" value="13"/>
            <entry key="29" type="xint" value="14"/>
            <entry key="30" type="xint" value="0"/>
            <entry key="31" type="xint" value="1"/>
            <entry key="32" type="xint" value="2"/>
            <entry key="33" type="xint" value="3"/>
            <entry key="34" type="xint" value="4"/>
            <entry key="35" type="xint" value="5"/>
            <entry key="36" type="xint" value="6"/>
            <entry key="37" type="xint" value="7"/>
            <entry key="38" type="xint" value="8"/>
            <entry key="39" type="xint" value="9"/>
            <entry key="40" type="xint" value="10"/>
            <entry key="41" type="xint" value="11"/>
            <entry key="42" type="xint" value="12"/>
            <entry key="43" type="xint" value="13"/>
            <entry key="44" type="xint" value="14"/>
            <entry key="45" type="xint" value="0"/>
            <entry key="46" type="xint" value="1"/>
            <entry key="47" type="xint" value="2"/>
            <entry key="48" type="xint" value="3"/>
            <entry key="49" type="xint" value="4"/>
            <entry key="50" type="xint" value="5"/>
            <entry key="51" type="xint" value="6"/>
            <entry key="52" type="xint" value="7"/>
            <entry key="53" type="xint" value="8"/>
            <entry key="54" type="xint" value="9"/>
            <entry key="55" type="xint" value="10"/>
            <entry key="56" type="xint" value="11"/>
            <entry key="57" type="xint" value="12"/>
            <entry key="58" type="xint" value="13"/>
            <entry key="59" type="xint" value="14"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="60"/>
            <entry key="0" type="xstring" value="age"/>
            <entry key="1" type="xstring" value="0.5777961"/>
            <entry key="2" type="xstring" value="0.3652505"/>
            <entry key="3" type="xstring" value="0.7882812"/>
            <entry key="4" type="xstring" value="4.671029e-07"/>
            <entry key="5" type="xstring" value="supported"/>
            <entry key="6" type="xstring" value="0.600706"/>
            <entry key="7" type="xstring" value="0.3945953"/>
            <entry key="8" type="xstring" value="0.8068167"/>
            <entry key="9" type="xstring" value="1.114716e-08"/>
            <entry key="10" type="xstring" value="selected"/>
            <entry key="11" type="xstring" value="1.868412e-06"/>
            <entry key="12" type="xstring" value="1.868412e-06"/>
            <entry key="13" type="xstring" value="4.458864e-08"/>
            <entry key="14" type="xstring" value="4.458864e-08"/>
            <entry key="15" type="xstring" value="salt"/>
            <entry key="16" type="xstring" value="1.098441"/>
            <entry key="17" type="xstring" value="0.02195223"/>
            <entry key="18" type="xstring" value="2.07346"/>
            <entry key="19" type="xstring" value="0.04587548"/>
            <entry key="20" type="xstring" value="supported"/>
            <entry key="21" type="xstring" value="1.165546"/>
            <entry key="22" type="xstring" value="0.3078944"/>
            <entry key="23" type="xstring" value="2.023197"/>
            <entry key="24" type="xstring" value="0.007731281"/>
            <entry key="25" type="xstring" value="selected"/>
            <entry key="26" type="xstring" value="0.09175097"/>
            <entry key="27" type="xstring" value="0.06116731"/>
            <entry key="28" type="xstring" value="0.01546256"/>
            <entry key="29" type="xstring" value="0.01030837"/>
            <entry key="30" type="xstring" value="bmi"/>
            <entry key="31" type="xstring" value="0.8609432"/>
            <entry key="32" type="xstring" value="0.2150726"/>
            <entry key="33" type="xstring" value="1.459583"/>
            <entry key="34" type="xstring" value="0.01092339"/>
            <entry key="35" type="xstring" value="supported"/>
            <entry key="36" type="xstring" value="0.9237093"/>
            <entry key="37" type="xstring" value="0.3597617"/>
            <entry key="38" type="xstring" value="1.487657"/>
            <entry key="39" type="xstring" value="0.001325998"/>
            <entry key="40" type="xstring" value="selected"/>
            <entry key="41" type="xstring" value="0.03277018"/>
            <entry key="42" type="xstring" value="0.02184678"/>
            <entry key="43" type="xstring" value="0.003977994"/>
            <entry key="44" type="xstring" value="0.002651996"/>
            <entry key="45" type="xstring" value="smoker=yes"/>
            <entry key="46" type="xstring" value="0.52934"/>
            <entry key="47" type="xstring" value="-7.451055"/>
            <entry key="48" type="xstring" value="7.919194"/>
            <entry key="49" type="xstring" value="0.8755024"/>
            <entry key="50" type="xstring" value="inconclusive"/>
            <entry key="51" type="xstring" value="4.357255"/>
            <entry key="52" type="xstring" value="-0.9030398"/>
            <entry key="53" type="xstring" value="9.61755"/>
            <entry key="54" type="xstring" value="0.1044836"/>
            <entry key="55" type="xstring" value="selected"/>
            <entry key="56" type="xstring" value="0.8755024"/>
            <entry key="57" type="xstring" value="0.8755024"/>
            <entry key="58" type="xstring" value="0.1044836"/>
            <entry key="59" type="xstring" value="0.1044836"/>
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
                <entry key="ColumnName" type="xstring" value="Coeff."/>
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
                <entry key="ColumnName" type="xstring" value="CI Lower"/>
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
                <entry key="ColumnName" type="xstring" value="CI Upper"/>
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
                <entry key="ColumnName" type="xstring" value="P-Value"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="5">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Verdict"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="6">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive Coeff."/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="7">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive CI Lower"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="8">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive CI Upper"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="9">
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
            <config key="10">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Role"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.StringCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="11">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="P-Value (Holm)"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="12">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="P-Value (BH)"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="13">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive P-Value (Holm)"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="14">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive P-Value (BH)"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="15">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Odds Ratio"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="16">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Odds Ratio Lower"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="17">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Odds Ratio Upper"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="18">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive Odds Ratio"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="19">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive Odds Ratio Lower"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
            <config key="20">
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
                <entry key="SkipThisColumn" type="xboolean" value="false"/>
                <entry key="ColumnName" type="xstring" value="Naive Odds Ratio Upper"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="expected"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="705"/>
        <entry key="y-coordinate" type="xint" value="709"/>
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
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"/>
    <entry key="node-name" type="xstring" value="Table Creator"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
    <entry key="node-feature-name" type="xstring" value="KNIME Base nodes"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.knime.features.base.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-feature-version" type="xstring" value="5.8.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Table Creator"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
