package org.selinf.engine.report;

import java.util.Locale;

/** Names made safe to show. */
final class Names {
    private Names() {}

    /** An option's value as the command line spells it. */
    static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
