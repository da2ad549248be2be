<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:45.759Z</last-modified>
    <description>The four nodes' files hold no setting but the target. Saving this workflow in KNIME would fill in the others and spoil the test. Expected values: selinf run and calibrate --response pressure</description>
</workflow-metadata>