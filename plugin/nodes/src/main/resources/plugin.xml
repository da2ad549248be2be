<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="selective-inference" name="Selective Inference"
              description="Intervals, p-values, estimates and predictions that stay valid after variables were selected"
              icon="org/selinf/knime/approximate-pivot.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.RandomizedSelectionNodeFactory"/>
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.ApproximatePivotNodeFactory"
          after="org.selinf.knime.RandomizedSelectionNodeFactory"/>
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.SelectiveMleNodeFactory"
          after="org.selinf.knime.ApproximatePivotNodeFactory"/>
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.SelectivePredictorNodeFactory"
          after="org.selinf.knime.SelectiveMleNodeFactory"/>
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.CoverageCheckNodeFactory"
          after="org.selinf.knime.SelectivePredictorNodeFactory"/>
    <node category-path="/community/selective-inference"
          factory-class="org.selinf.knime.SelectionModelReaderNodeFactory"
          after="org.selinf.knime.CoverageCheckNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Selection Model" color="#0072b2"
              objectClass="org.selinf.knime.SelectionModelPortObject"
              objectSerializer="org.selinf.knime.SelectionModelPortObject$Serializer"
              specClass="org.selinf.knime.SelectionModelPortObjectSpec"
              specSerializer="org.selinf.knime.SelectionModelPortObjectSpec$Serializer"/>
  </extension>
</plugin>
