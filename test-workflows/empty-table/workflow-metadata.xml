<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:44.435Z</last-modified>
    <description>Columns but no rows: both nodes that read a table must fail, and say why.</description>
</workflow-metadata>