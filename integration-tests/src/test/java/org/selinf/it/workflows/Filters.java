package org.selinf.it.workflows;

import java.util.List;

/** The two forms in which KNIME's nodes store a choice of columns or variables. */
final class Filters {
    private Filters() {}

    /** Just the given names, for a node with a web dialog. */
    static Config only(List<String> names) {
        return manual(names, List.of(), false);
    }

    /** Every name but the given ones, for a node with a web dialog. */
    static Config allBut(List<String> names) {
        return manual(List.of(), names, true);
    }

    private static Config manual(List<String> selected, List<String> deselected, boolean unknown) {
        Config pattern = Config.of("pattern", "").with("isCaseSensitive", false).with("isInverted", false);
        Config manual = Config.of("manuallySelected", selected)
                .with("manuallyDeselected", deselected)
                .with("includeUnknownColumns", unknown);
        return Config.of("mode", "MANUAL")
                .with("patternFilter", pattern)
                .with("manualFilter", manual)
                .with("typeFilter", Config.of("selectedTypes", List.of()));
    }

    /** Just the given names, in the form of the classic dialogs. */
    static Config classicOnly(List<String> names) {
        return classic(names, "EnforceInclusion");
    }

    static Config classicAll() {
        return classic(List.of(), "EnforceExclusion");
    }

    private static Config classic(List<String> included, String enforce) {
        Config pattern = Config.of("pattern", "")
                .with("type", "Wildcard")
                .with("caseSensitive", true)
                .with("excludeMatching", false);
        return Config.of("filter-type", "STANDARD")
                .with("included_names", included)
                .with("excluded_names", List.of())
                .with("enforce_option", enforce)
                .with("name_pattern", pattern);
    }
}
