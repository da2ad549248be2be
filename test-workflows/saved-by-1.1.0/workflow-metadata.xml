<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T00:00:00.000Z</last-modified>
    <description>All six nodes on synthetic customers, under defaults 2. The selection and the command line's model of the same table must give the same numbers and the same plots.</description>
</workflow-metadata>