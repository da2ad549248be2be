package org.selinf.cli;

/** A subcommand whose flags have been parsed. It checks its options and output paths before it reads a row. */
interface Command {
    void execute(Console console, Inputs inputs);
}
