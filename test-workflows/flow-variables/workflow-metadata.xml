<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:44.829Z</last-modified>
    <description>The dialogs say pressure, lasso and 95%. Variables replace a text, a choice, an integer, a number and a long integer; the level is a workflow variable. Expected values: selinf run --response bmi --selector stepwise --steps 2 --selection-share 0.5 --seed 7 --level 0.8</description>
</workflow-metadata>