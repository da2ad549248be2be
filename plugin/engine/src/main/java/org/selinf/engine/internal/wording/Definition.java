package org.selinf.engine.internal.wording;

/** An entry of a list of settings, or of a glossary. */
public record Definition(String name, String value) {}
