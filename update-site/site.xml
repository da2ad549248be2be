<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.selinf" version="@version@" url="features/org.selinf_@version@.jar">
    <category name="selective-inference"/>
  </feature>
  <category-def name="selective-inference" label="Selective Inference">
    <description>Valid statistical inference after variable selection.</description>
  </category-def>
</site>
