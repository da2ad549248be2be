<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T08:06:28.119Z</last-modified>
    <description>Logistic regression and odds ratios. The event is not the default one. Expected values: selinf run --response status --event left</description>
</workflow-metadata>