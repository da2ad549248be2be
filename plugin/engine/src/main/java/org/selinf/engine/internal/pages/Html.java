package org.selinf.engine.internal.pages;

import static org.selinf.engine.internal.wording.SafeText.escaped;

import java.util.List;
import java.util.stream.Collectors;
import org.selinf.engine.internal.plots.Scene;
import org.selinf.engine.internal.plots.Svg;
import org.selinf.engine.internal.tables.DisplayTable;
import org.selinf.engine.internal.wording.Definition;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.ReadingGuide;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.result.SelectionSummary;

/** Builds a self-contained page. Every method escapes the text it is given. The page is well-formed XML too. */
final class Html {
    private static final String STYLE = """
            body { margin: 0; background: #fff; color: #1f2328; font: 15px/1.5 Arial, Helvetica, sans-serif; }
            main { max-width: 1100px; margin: 0 auto; padding: 12px 24px 40px; }
            h1 { font-size: 24px; margin: 12px 0 4px; }
            h2 { font-size: 18px; margin: 28px 0 8px; }
            h1, p, li, dd { overflow-wrap: anywhere; }
            p, ul, dl { max-width: 54em; margin: 8px 0; }
            ul { padding-left: 22px; }
            li { margin: 4px 0; }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 20px; }
            dt { font-weight: bold; }
            dd { margin: 0; }
            aside { margin: 16px 0; padding: 4px 16px; border-left: 4px solid #d46a00; background: #fff4e8; }
            aside h2 { font-size: 15px; margin: 8px 0 0; }
            figure { margin: 16px 0; overflow-x: auto; }
            svg { display: block; box-sizing: border-box; max-width: 100%; min-width: 680px; height: auto;
              border: 1px solid #dde1e6; }
            .table { overflow-x: auto; }
            figure::-webkit-scrollbar, .table::-webkit-scrollbar { height: 8px; background: #f6f7f9; }
            figure::-webkit-scrollbar-thumb, .table::-webkit-scrollbar-thumb { background: #9aa3ad; border-radius: 4px; }
            table { border-collapse: collapse; font-size: 14px; }
            th, td { padding: 4px 10px; border-bottom: 1px solid #dde1e6; text-align: left; white-space: nowrap; }
            thead th { border-bottom-color: #59636e; }
            tbody th { min-width: 8em; max-width: 24em; font-weight: normal; white-space: normal;
              overflow-wrap: break-word; }
            tbody .group th { max-width: none; font-weight: bold; }
            tbody .level { padding-left: 26px; }
            pre { max-width: 60em; margin: 8px 0; padding: 10px 14px; background: #f6f7f9; font-size: 14px;
              white-space: pre-wrap; overflow-wrap: anywhere; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            .marked { background: #fff3c9; }
            .marked td:not(.number) { font-weight: bold; }
            @media screen and (max-width: 600px) { main { padding: 4px 12px 24px; } h1 { font-size: 20px; }
              dl { display: block; } dd { margin-bottom: 8px; } th, td { padding: 4px 6px; }
              tr { background: #fff; } tbody th { max-width: 10em; }
              th:first-child { position: sticky; left: 0; background: inherit; } }
            @media print { svg { min-width: 0; } table { font-size: 10px; } th, td { padding: 2px 5px; }
              h2 { break-after: avoid; } }
            """;

    private final StringBuilder out = new StringBuilder();

    Html(String title) {
        out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n");
        out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
        element("title", title);
        out.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n<main>\n");
        element("h1", title);
    }

    Html heading(String text) {
        return element("h2", text);
    }

    Html paragraph(String text) {
        return element("p", text);
    }

    /** Nothing if there are no lines. */
    Html formula(List<String> lines) {
        if (!lines.isEmpty()) {
            out.append(lines.stream().map(SafeText::escaped).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        }
        return this;
    }

    Html list(List<String> items) {
        out.append("<ul>\n");
        items.forEach(item -> element("li", item));
        out.append("</ul>\n");
        return this;
    }

    Html terms(List<Definition> terms) {
        out.append("<dl>\n");
        terms.forEach(term -> element("dt", term.name()).element("dd", term.value()));
        out.append("</dl>\n");
        return this;
    }

    /** Nothing if there are none. */
    Html warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            out.append("<aside>\n");
            heading(Figures.count(warnings.size(), "warning")).list(warnings);
            out.append("</aside>\n");
        }
        return this;
    }

    Html figure(Scene scene) {
        out.append("<figure>\n").append(Svg.write(scene)).append("</figure>\n");
        return this;
    }

    <R> Html table(DisplayTable<R> table) {
        out.append("<div class=\"table\"><table>\n<thead><tr>");
        for (DisplayTable.Column<R> column : table.columns()) {
            cell("th", " scope=\"col\"", column, column.heading());
        }
        out.append("</tr></thead>\n<tbody>\n");
        DisplayTable.Column<R> first = table.columns().get(0);
        for (int r = 0; r < table.rows().size(); r++) {
            R row = table.rows().get(r);
            table.headingAbove(r)
                    .ifPresent(heading -> groupHeading(heading, table.columns().size()));
            out.append(table.highlighted().test(row) ? "<tr class=\"marked\">" : "<tr>");
            String indent = table.group().apply(row).isPresent() ? " class=\"level\"" : "";
            cell("th", " scope=\"row\"" + indent, first, first.text().apply(row));
            for (DisplayTable.Column<R> column :
                    table.columns().subList(1, table.columns().size())) {
                cell("td", "", column, column.text().apply(row));
            }
            out.append("</tr>\n");
        }
        out.append("</tbody>\n</table></div>\n");
        return this;
    }

    private void groupHeading(String text, int columns) {
        out.append("<tr class=\"group\"><th colspan=\"").append(columns).append("\">");
        out.append(escaped(text)).append("</th></tr>\n");
    }

    private void cell(String tag, String attributes, DisplayTable.Column<?> column, String text) {
        out.append('<').append(tag).append(attributes).append(column.numeric() ? " class=\"number\">" : ">");
        out.append(escaped(text)).append("</").append(tag).append('>');
    }

    private Html element(String tag, String text) {
        out.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    /** Ends the page as every page ends: with the settings, and what voids the guarantee. */
    String closing(SelectionSummary summary, List<Definition> settings) {
        heading("Settings").terms(settings).paragraph(ReadingGuide.NOISE);
        heading("What voids the guarantee").list(ReadingGuide.voids(summary));
        return out + "</main>\n</body>\n</html>\n";
    }
}
