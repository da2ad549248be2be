<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:31.560Z</last-modified>
    <description>Every column of the selection's tables, the intervals and the estimates. Expected values: selinf select and run --response pressure</description>
</workflow-metadata>