package org.selinf.it.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test class that needs a real KNIME, and is skipped unless {@code KNIME_HOME} is set. Its methods may take a
 * {@link Knime} to run things in, or the {@link Installation} at {@code KNIME_HOME} to read.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("knime")
@ExtendWith(KnimeExtension.class)
public @interface KnimeTest {}
