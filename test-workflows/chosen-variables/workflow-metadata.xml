<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:43.407Z</last-modified>
    <description>Tea is always in the model. The optional data port reports another model, and refuses a table with one cell changed or no table. Expected values: selinf run --response pressure --always tea, with and without --report age,smoker</description>
</workflow-metadata>