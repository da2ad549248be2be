<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:44.550Z</last-modified>
    <description>A very high penalty selects nothing. That is a result: every node executes, warns and gives a table with its usual columns and no rows. Expected values: selinf run --response pressure --lambda-factor 50</description>
</workflow-metadata>