<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:47.087Z</last-modified>
    <description>One node of each kind is saved executed. Their stored tables are checked, and two more nodes run from the stored model. Never reset or save this workflow. Expected values: selinf run --response pressure --always tea (also with --level 0.9 --report age,smoker), and calibrate with --replications 300</description>
</workflow-metadata>