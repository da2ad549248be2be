<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:45.124Z</last-modified>
    <description>Non-smokers, then smokers, each analysed alone. Expected values: selinf run --response pressure --exclude smoker --selector stepwise --steps 2 --sigma 8, on each group's rows</description>
</workflow-metadata>