package org.raincheck.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The faulty programs are shell scripts")
class IfcOpenShellEngineTest {
    private static final Path ADAPTER =
            Checkout.file("bimserver/ifcopenshell/src/main/resources/org/raincheck/ifcopenshell");

    @TempDir
    Path folder;

    private final BoxRoom box = BoxRoom.under(layer("Steel", 0.7));

    @Test
    void isFoundByName() {
        assertThat(GeometryEngine.named("IfcOpenShell")).isInstanceOf(IfcOpenShellEngine.class);
    }

    @Test
    void refusesAReleaseThatMixesUnits() throws IOException {
        // Points in the file's unit and translations in metres, as from releases 0.8 when they convert back.
        GeometryEngine engine = alteredAdapter("""
                import array, types
                pack = geom_server.entity
                def mixed(shape, scale):
                    points = array.array("d", [scale * value for value in shape.geometry.verts]).tobytes()
                    geometry = types.SimpleNamespace(verts_buffer=points, faces_buffer=shape.geometry.faces_buffer)
                    same = {name: getattr(shape, name) for name in "id guid type parent_id transformation".split()}
                    return pack(types.SimpleNamespace(geometry=geometry, **same), 1)
                geom_server.entity = mixed""");

        assertRefused(engine, "gives a wrong shape for a trial slab");
    }

    @Test
    void refusesAReleaseThatCutsNoOpenings() throws IOException {
        GeometryEngine engine = alteredAdapter("""
                whole = ifcopenshell.geom.iterator
                def uncut(settings, *rest):
                    settings.set("disable-opening-subtractions", True)
                    return whole(settings, *rest)
                ifcopenshell.geom.iterator = uncut""");

        assertRefused(engine, "gives a wrong shape for a trial slab");
    }

    @Test
    void aDroppedRooflightKeepsItsRoomFromBeingAssessed() throws IOException {
        box.rooflight(2, 2, 1.5, 1.2);
        GeometryEngine engine = alteredAdapter("""
                whole = ifcopenshell.geom.iterator
                ifcopenshell.geom.iterator = lambda *given: whole(*given, exclude=["IfcWindow"])""");

        assertThat(Engines.building(file(), engine).rooms().get(0).diagnostics())
                .anySatisfy(found -> {
                    assertThat(found.severity()).isEqualTo(Diagnostic.Severity.GAP);
                    assertThat(found.message()).contains("IfcOpenShell returned no shape");
                });
    }

    @Test
    void refusesARunWithoutAnyProduct() throws IOException {
        GeometryEngine engine = alteredAdapter("""
                whole = geom_server.open_iterator
                def for_no_rooms(model):
                    if model.by_type("IfcSpace"):
                        ifcopenshell.geom.iterator.initialize = lambda self: False
                    return whole(model)
                geom_server.open_iterator = for_no_rooms""");

        assertRefused(engine, "returned no product of box.ifc");
    }

    @Test
    void refusesTheHalfOfAModelThatCameBeforeACrash() throws IOException {
        GeometryEngine engine = alteredAdapter("""
                left, pack = iter(range(3)), geom_server.entity
                geom_server.entity = lambda *given: pack(*given) if next(left, -1) >= 0 else sys.exit("Out of luck")""");

        assertRefused(engine, "stopped after 3 products of box.ifc. It said: Out of luck");
    }

    @Test
    void survivesAProgramThatPrintsMoreThanAPipeHolds() throws IOException {
        GeometryEngine engine = alteredAdapter("print('warning ' * 200_000, file=sys.stderr)");

        assertThat(Engines.building(file(), engine).rooms().get(0).volumeM3()).isCloseTo(168, within(0.01));
    }

    @Test
    void endsAProgramThatHangs() throws IOException {
        GeometryEngine engine = executable("sleep 600", Duration.ofSeconds(1));

        assertRefused(engine, "gave no answer for 1 s");
        assertNoProgramLeft();
    }

    @Test
    void endsTheProgramOnCancellation() throws IOException {
        GeometryEngine engine = executable("sleep 600", Engines.AMPLE);
        Progress cancelling = (stage, fraction) -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> engine.open(file(), cancelling)).isInstanceOf(CancellationException.class);
        assertNoProgramLeft();
    }

    @ParameterizedTest
    @CsvSource({"exit 0", "echo Usage: something else", "exit 3"})
    void refusesAnotherProgram(String script) throws IOException {
        assertRefused(executable(script, Engines.AMPLE), "must be an IfcGeomServer of release 0.6 or later");
    }

    @Test
    void saysHowToGetIfcOpenShell() throws IOException {
        Path bare = Engines.script(folder, "exec '" + Programs.python() + "' -S \"$@\"");

        assertRefused(
                new IfcOpenShellEngine(() -> new Options(null, bare.toString(), Engines.AMPLE)),
                "pip install ifcopenshell");
        assertRefused(
                new IfcOpenShellEngine(() -> new Options(null, "no-python", Engines.AMPLE)), "Set RAINCHECK_PYTHON");
    }

    private IfcFile file() {
        return IfcFile.of("box.ifc", box.model().bytes(), Progress.NONE);
    }

    private void assertRefused(GeometryEngine engine, String words) {
        assertThatThrownBy(() -> engine.open(file(), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static void assertNoProgramLeft() {
        ProcessHandle.current()
                .children()
                .forEach(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30)));
    }

    /** Our adapter as an executable that the user names, with a fault added. */
    private GeometryEngine alteredAdapter(String fault) throws IOException {
        Files.copy(ADAPTER.resolve("geom_server.py"), folder.resolve("geom_server.py"));
        Path program = Files.writeString(
                folder.resolve("faulty.py"),
                "import sys, geom_server, ifcopenshell.geom\n" + fault + "\ngeom_server.main()\n");
        return executable("exec '" + Programs.python() + "' '" + program + "'", Engines.AMPLE);
    }

    private GeometryEngine executable(String command, Duration patience) throws IOException {
        Path program = Engines.script(folder, command);
        return new IfcOpenShellEngine(() -> new Options(program.toString(), "", patience));
    }
}
