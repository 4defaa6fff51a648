package org.raincheck.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.leaf.LeafStack;
import org.raincheck.noise.RoofNoise;
import org.raincheck.rain.RainOptions;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.spectrum.Spectrum;

/** One construction's result, as a table or as JSON. */
record RoofOutput(
        Construction roof,
        double slopeDeg,
        RainOptions options,
        RoofNoise noise,
        @Nullable Spectrum inRoom) {
    void print(boolean json, Terminal terminal) {
        if (json) {
            BandOutput.printJson(terminal, this::writeFields);
        } else {
            printTable(terminal);
        }
        BandOutput.warn(terminal, noise.warnings());
    }

    private boolean isMeasured() {
        return roof.laboratory() != null;
    }

    private DropModel drop() {
        return isMeasured() ? options.dropForConversion() : options.dropForPrediction();
    }

    private void writeFields(JsonWriter json) throws IOException {
        json.bands()
                .spectrum("powerInputDb", isMeasured() ? null : noise.powerInput())
                .spectrum("intensityDb", noise.intensity())
                .level("intensityDbA", noise.intensity().rainDbA())
                .level("uncertaintyDb", noise.uncertaintyDb())
                .spectrum("roomSpectrumDb", inRoom)
                .level("roomLevelDbA", inRoom == null ? null : inRoom.rainDbA())
                .text("basis", (isMeasured() ? Basis.MEASURED : Basis.MODELLED).id())
                .text("family", noise.family())
                .flag("validated", noise.validated())
                .text("model", noise.model())
                .text("drop", drop().id())
                .text("rain", options.rain().name())
                .number("slopeDeg", slopeDeg, 1)
                .number("windMS", options.wind().speedMS(), 1)
                .texts("layers", roof.layers().stream().map(Layer::text).toList())
                .texts("assumptions", LeafStack.assumptions(roof))
                .texts("warnings", noise.warnings());
    }

    private void printTable(Terminal terminal) {
        PrintStream out = terminal.out();
        out.println("Construction  " + Terminal.printable(roof.text()));
        out.println("Rain          " + options.rain().description() + ", on a slope of " + Numbers.brief(slopeDeg, 1)
                + "°"
                + (options.wind().speedMS() > 0
                        ? ", in a wind of " + Numbers.brief(options.wind().speedMS(), 1) + " m/s"
                        : ""));
        boolean chosen = options.model() == null && !isMeasured();
        out.println("Models        " + noise.model() + (chosen ? " (chosen for this construction)" : "") + "; "
                + drop().id() + " drop");
        String label = "Assumed       ";
        for (String assumption : LeafStack.assumptions(roof)) {
            out.println(label + Terminal.printable(assumption));
            label = " ".repeat(label.length());
        }
        Map<String, Spectrum> columns = new LinkedHashMap<>();
        if (!isMeasured()) {
            columns.put("Power input", noise.powerInput());
        }
        columns.put("Intensity", noise.intensity());
        if (inRoom != null) {
            columns.put("In the room", inRoom);
        }
        BandOutput.printTable(terminal, columns);
        double level = Numbers.round(noise.intensity().rainDbA(), 1);
        double uncertainty = Numbers.round(noise.uncertaintyDb(), 1);
        out.println("LIA = " + Numbers.fixed(level, 1) + " dB(A), and up to " + Numbers.fixed(level + uncertainty, 1)
                + " with the uncertainty of " + Numbers.fixed(uncertainty, 1) + " dB. Levels are re 1 pW/m².");
        if (inRoom != null) {
            out.println("In the room: " + Numbers.fixed(inRoom.rainDbA(), 1)
                    + " dB(A) re 20 µPa, with the same uncertainty.");
        }
        out.println("Family: " + noise.family() + ". "
                + (noise.validated()
                        ? "A measurement stands behind it."
                        : "Unvalidated: no measured spectrum stands behind it."));
    }
}
