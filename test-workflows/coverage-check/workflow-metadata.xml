<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:39.710Z</last-modified>
    <description>Both simulated truths. Expected values: selinf calibrate --response pressure --selector stepwise --steps 2 --replications 250, and selinf calibrate --response pressure --truth fitted --replications 200 --level 0.9</description>
</workflow-metadata>