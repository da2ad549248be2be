package org.selinf.it.workflows;

import java.util.List;

/** KNIME's nodes that read and write files. Every writer replaces a file that exists. */
final class FileNodes {
    private static final String DATA_AREA = "knime.workflow.data";

    private FileNodes() {}

    /** Writes to a file in the workflow's data area. */
    static Node modelWriter(String file) {
        return new Node(NodeType.MODEL_WRITER, Config.of("filechooser", writing(inDataArea(file))));
    }

    /** Reads a file in the workflow's data area. */
    static Node modelReader(String file) {
        return new Node(NodeType.MODEL_READER, Config.of("filechooser", inDataArea(file)));
    }

    /** For each of the text variables, adds a path variable whose name ends in {@code _path}. */
    static Node textToPath(String... variables) {
        return new Node(
                NodeType.TEXT_TO_PATH,
                Config.of("variable_filter", Filters.classicOnly(List.of(variables)))
                        .with("on_fv_conflict_make_unique", false)
                        .with("suffix", "_path")
                        .with("file_system", fileSystem("LOCAL").with("location_spec", location("LOCAL")))
                        .with("fail_on_missing_file_folder", false));
    }

    /** Reads a file in the workflow's data area. */
    static Node csvReader(String file) {
        return new Node(NodeType.CSV_READER, reading(inDataArea(file)));
    }

    /**
     * Reads the CSV file that a path variable names. The CSV Reader has its path under another key in KNIME 5.11 than
     * in 5.8, and a variable on the older key locks its dialog there.
     */
    static Node fileReader(String pathVariable) {
        return new Node(NodeType.FILE_READER, reading(local()))
                .controlledBy(pathVariable, "settings", "file_selection", "path");
    }

    /** The file's columns and their types may differ from one run to the next. */
    private static Config reading(Config chooser) {
        Config basic = Config.of("has_column_header", true)
                .with("has_row_id", false)
                .with("support_short_data_rows", false)
                .with("skip_empty_data_rows", false)
                .with("prepend_file_idx_to_row_id", false)
                .with("comment_char", "")
                .with("column_delimiter", ",")
                .with("quote_char", "\"")
                .with("quote_escape_char", "\"")
                .with("use_line_break_row_delimiter", true)
                .with("row_delimiter", "\n")
                .with("autodetect_buffer_size", 1 << 20)
                .with("file_selection", chooser.with("filter_mode", oneFile()));
        Config advanced = Config.of("spec_merge_mode_Internals", "UNION")
                .with("fail_on_differing_specs", true)
                .with("append_path_column_Internals", false)
                .with("path_column_name_Internals", "File Path")
                .with("limit_data_rows_scanned", false)
                .with("max_data_rows_scanned", 10_000L)
                .with("save_table_spec_config_Internals", false)
                .with("check_table_spec", false)
                .with("limit_memory_per_column", true)
                .with("maximum_number_of_columns", 8192)
                .with("quote_option", "REMOVE_QUOTES_AND_TRIM")
                .with("replace_empty_quotes_with_missing", true)
                .with("no_row_delimiters_in_quotes", false)
                .with("min_chunk_size_in_bytes", 1L << 26)
                .with("max_num_chunks_per_file", 1)
                .with("thousands_separator", "\0")
                .with("decimal_separator", ".");
        Config limits = Config.of("skip_lines", false)
                .with("number_of_lines_to_skip", 1L)
                .with("skip_data_rows", false)
                .with("number_of_rows_to_skip", 1L)
                .with("limit_data_rows", false)
                .with("max_rows", 50L);
        return Config.of("settings", basic)
                .with("advanced_settings", advanced)
                .with("limit_rows", limits)
                .with("encoding", Config.of("charset", "UTF-8"));
    }

    /** Writes to the file that a path variable names. */
    static Node csvWriter(String pathVariable) {
        Config basic = Config.of("file_chooser_settings", writing(local()))
                .with("column_delimiter", ",")
                .with("row_delimiter", null)
                .with("quote_char", '"')
                .with("quote_escape_char", '"')
                .with("write_column_header", true)
                .with("skip_column_header_on_append", false)
                .with("write_row_header", false);
        Config advanced = Config.of("missing_value_pattern", "")
                .with("compress_with_gzip", false)
                .with("quote_mode", "STRINGS_ONLY")
                .with("separator_replacement", "")
                .with("decimal_separator", '.')
                .with("use_scientific_format", true)
                .with("keep_trailing_zero_in_decimals", false);
        Config comment = Config.of("comment_line_marker", "#")
                .with("comment_indentation", "\t")
                .with("add_time_to_comment", false)
                .with("add_user_to_comment", false)
                .with("add_table_name_to_comment", false)
                .with("add_custom_text_to_comment", false)
                .with("custom_comment_text", "");
        Config settings = Config.of("settings", basic)
                .with("advanced_settings", advanced)
                .with("comment_header_settings", comment)
                .with("encoding", Config.of("character_set", "UTF-8"));
        return new Node(NodeType.CSV_WRITER, settings)
                .controlledBy(pathVariable, "settings", "file_chooser_settings", "path");
    }

    private static Config local() {
        return fileSystem("LOCAL").with("path", location("LOCAL").with("path", ""));
    }

    private static Config inDataArea(String file) {
        Config path =
                location("RELATIVE").with("file_system_specifier", DATA_AREA).with("path", file);
        return fileSystem("RELATIVE").with("path", path);
    }

    private static Config writing(Config chooser) {
        return chooser.with("create_missing_folders", false).with("if_path_exists", "overwrite");
    }

    private static Config location(String fileSystem) {
        return Config.of("location_present", true).with("file_system_type", fileSystem);
    }

    private static Config fileSystem(String category) {
        return Config.of(
                "file_system_chooser__Internals",
                Config.of("has_fs_port", false)
                        .with("overwritten_by_variable", false)
                        .with("convenience_fs_category", category)
                        .with("relative_to", DATA_AREA)
                        .with("mountpoint", "LOCAL")
                        .with("spaceId", "")
                        .with("spaceName", "")
                        .with("custom_url_timeout", 10_000)
                        .with("connected_fs", true));
    }

    /** KNIME wants the options for filtering a folder even when it reads one file. */
    private static Config oneFile() {
        Config options = Config.of("filter_files_extension", false)
                .with("files_extension_expression", "")
                .with("files_extension_case_sensitive", false)
                .with("include_special_files", true)
                .with("follow_links", true);
        for (String kind : List.of("files", "folders")) {
            options.with("filter_" + kind + "_name", false)
                    .with(kind + "_name_expression", "*")
                    .with(kind + "_name_case_sensitive", false)
                    .with(kind + "_name_filter_type", "WILDCARD")
                    .with("include_hidden_" + kind, false);
        }
        return Config.of("filter_mode", "FILE")
                .with("include_subfolders", false)
                .with("filter_options", options);
    }
}
