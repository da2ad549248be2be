package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Set;
import org.selinf.engine.internal.data.Recoding;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/** The value of a two-valued column that marks an event. */
record EventValue(RoleCells cells, String label) {
    /**
     * The value that a user named, give or take its spelling.
     *
     * @param subject the column, as the start of a sentence
     */
    static EventValue named(RoleCells cells, String wanted, String subject) {
        Set<String> labels = cells.values().keySet();
        if (labels.contains(wanted)) {
            return new EventValue(cells, wanted);
        }
        String spelled = cells.isText() ? wanted.strip() : respell(wanted);
        List<String> alike = labels.stream().filter(spelled::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw new InputException(
                    subject + " has no class " + Names.quote(wanted) + ". Its classes are " + Names.list(labels) + ".");
        }
        return new EventValue(cells, alike.get(0));
    }

    static EventValue last(RoleCells cells) {
        List<String> labels = List.copyOf(cells.values().keySet());
        return new EventValue(cells, labels.get(labels.size() - 1));
    }

    private static String respell(String number) {
        try {
            return Names.number(Double.parseDouble(number));
        } catch (NumberFormatException e) {
            return number;
        }
    }

    /** 1 for an event, else 0. */
    Recoding coding() {
        return new Recoding.Event(cells.values().get(label));
    }

    ResponseCoding.Events events() {
        return new ResponseCoding.Events(
                label,
                cells.values().keySet().stream()
                        .filter(other -> !other.equals(label))
                        .findFirst(),
                cells.rowsWith(cells.values().get(label)));
    }
}
