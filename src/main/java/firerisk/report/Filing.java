package firerisk.report;

import firerisk.json.Json;
import firerisk.pipeline.Pipeline;
import firerisk.report.chapter.Brief;
import firerisk.report.chapter.Chapters;
import firerisk.report.html.HtmlPage;
import firerisk.report.paper.Paper;
import firerisk.report.plan.Dxf;
import firerisk.report.plan.GeoJson;
import firerisk.report.plan.Landmark;
import firerisk.report.sheet.Spreadsheet;
import firerisk.report.text.Lang;
import firerisk.report.word.WordFile;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one assessment. What the documents share is made once, when the first of them is written. */
public final class Filing {
    private final Pipeline.Assessed assessed;
    private final Lang lang;
    private @Nullable Brief brief;
    private @Nullable Paper paper;

    public Filing(Pipeline.Assessed assessed, Lang lang) {
        this.assessed = assessed;
        this.lang = lang;
    }

    /** Those that the outputs give. A site that is not placed on the Earth has no GeoJSON. */
    public List<OutputFile> files(List<Output> outputs) {
        return Stream.of(OutputFile.values())
                .filter(file -> outputs.contains(file.output()))
                .filter(file -> file != OutputFile.GEOJSON || assessed.site().origin() != null)
                .toList();
    }

    public byte[] bytes(OutputFile file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public void write(OutputFile file, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (file) {
            case RESULT -> text.write(Json.write(assessed.result()) + "\n");
            case GRID -> AsciiGrid.write(assessed.grid(), text);
            case DXF ->
                out.write(
                        Dxf.of(Landmark.all(assessed.site()), assessed.result().contours()));
            case GEOJSON ->
                text.write(GeoJson.of(assessed.site(), assessed.result().contours()));
            case HTML -> text.write(HtmlPage.of(paper(), assessed.grid()));
            case DOCX -> out.write(WordFile.of(paper()));
            case XLSX -> out.write(Spreadsheet.of(brief()));
        }
        text.flush();
    }

    private Brief brief() {
        if (brief == null) {
            brief = Brief.of(assessed.site(), assessed.result(), lang);
        }
        return brief;
    }

    private Paper paper() {
        if (paper == null) {
            paper = Chapters.of(brief());
        }
        return paper;
    }
}
