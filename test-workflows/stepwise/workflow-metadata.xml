<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T08:07:26.600Z</last-modified>
    <description>Three steps with Laplace noise and sandwich errors, then a one-sided test at 90%. Expected values: selinf run --response pressure --selector stepwise --steps 3 --randomizer laplace --covariance sandwich --level 0.9 --alternative greater --null-value 0.25</description>
</workflow-metadata>