<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.selinf" version="@version@" label="Selective Inference for KNIME"
         provider-name="Selective Inference for KNIME">
  <description>Confidence intervals, p-values, estimates and predictions that stay valid after the lasso or stepwise regression has chosen the variables. Adds the nodes Randomized Selection, Approximate Pivot, Selective MLE, Selective Predictor, Coverage Check and Selection Model Reader.</description>
  <copyright><![CDATA[@notices@]]></copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0"><![CDATA[@licence@]]></license>

  <plugin id="org.selinf.engine" version="@version@" unpack="false"/>
  <plugin id="org.selinf.knime" version="@version@" unpack="false"/>
</feature>
