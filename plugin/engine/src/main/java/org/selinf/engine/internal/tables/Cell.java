package org.selinf.engine.internal.tables;

/** One value of a result table. */
public sealed interface Cell {
    Cell MISSING = new Missing();

    record Missing() implements Cell {}

    record Text(String value) implements Cell {}

    record Real(double value) implements Cell {}

    record Int(int value) implements Cell {}

    record Wide(long value) implements Cell {}
}
