package org.selinf.engine.report;

/** An entry of a list of settings, or of a glossary. */
record Term(String name, String value) {}
