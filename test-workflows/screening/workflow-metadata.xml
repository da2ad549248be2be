<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:37.029Z</last-modified>
    <description>Logistic noise, a known sigma and the barrier approximation. Expected values: selinf run --response pressure --selector screening --threshold 1.5 --randomizer logistic --selection-share 0.8 --sigma 8 --approximation barrier</description>
</workflow-metadata>