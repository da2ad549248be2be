<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:21:44.170Z</last-modified>
    <description>Four cells are missing, one of them in tea, which is not a predictor. Fail names the first; Drop leaves three rows out. Expected values: selinf select and run --response pressure --exclude tea --missing drop</description>
</workflow-metadata>