package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.ifc.IfcBuilding;
import org.raincheck.ifc.geometry.GeometryEngine;

class AppliancesTest {
    private static final Solid BODY = Solid.box(1, 1, 0, 0.5, 0.5, 0.5);

    @ParameterizedTest
    @EnumSource
    void sourcesAreKnownByClassTypeSystemAndName(Schema schema) {
        RoomBlock block = new RoomBlock(1, 1, 1);
        Level level = block.level(0);
        level.pump("a", BODY);
        level.fan("b", BODY);
        level.toilet("c", BODY);
        level.pipe("d", BODY).inSystem("Schmutzwasser", "NOTDEFINED");
        level.pipe("e", BODY).inSystem("Roof drainage", "RAINWATER");
        level.proxy("Luftwärmepumpe", BODY);
        level.pipe("Flow", BODY).inSystem("Heating", "HEATING");
        level.proxy("Toilet paper holder", BODY);
        level.furniture("Scissor lift", BODY);

        assertThat(Models.services(block.model().schema(schema)).appliances())
                .extracting(appliance ->
                        appliance.identity().name() + " " + appliance.kind().id())
                .containsExactlyInAnyOrder(
                        "a pump", "b fan", "c wc", "d waste-pipe", "e rainwater-pipe", "Luftwärmepumpe heat-pump");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IFCBUILDINGELEMENTPROXY|Extract fan|fan",
                "IFCBUILDINGELEMENTPROXY|Supply and extract AHU|air-handler",
                "IFCBUILDINGELEMENTPROXY|AHU on plinth|air-handler",
                "IFCBUILDINGELEMENTPROXY|Cabinet fan with grille|fan",
                "IFCBUILDINGELEMENTPROXY|Boiler pump|pump",
                "IFCBUILDINGELEMENTPROXY|Plinth for AHU|",
                "IFCBUILDINGELEMENTPROXY|AHU plinth|",
                "IFCBUILDINGELEMENTPROXY|Porte ascenseur|",
                "IFCBUILDINGELEMENTPROXY|Grab Bar:Toilet|",
                "IFCBUILDINGELEMENTPROXY|Shower with screen|sanitary",
                "IFCBUILDINGELEMENTPROXY|FCU Room 101|fan-coil",
                "IFCBUILDINGELEMENTPROXY|Toilet extract|",
                "IFCBUILDINGELEMENTPROXY|Toilet extract fan|fan",
                "IFCBUILDINGELEMENTPROXY|Extract fan WC|fan",
                "IFCBUILDINGELEMENTPROXY|Toilet - Extract fan|fan",
                "IFCBUILDINGELEMENTPROXY|Ventilator Dusche|fan",
                "IFCBUILDINGELEMENTPROXY|AHU toilet|air-handler",
                "IFCBUILDINGELEMENTPROXY|Pump shower|pump",
                "IFCBUILDINGELEMENTPROXY|WC with pump|wc",
                "IFCBUILDINGELEMENTPROXY|Basin with lift rod|sanitary",
                "IFCBUILDINGELEMENTPROXY|Pump base mounted|pump",
                "IFCBUILDINGELEMENTPROXY|Pump base|",
                "IFCBUILDINGELEMENTPROXY|Escalator|lift",
                "IFCBUILDINGELEMENTPROXY|Outdoor unit|split-unit",
                "IFCBUILDINGELEMENTPROXY|Fan coil cabinet|fan-coil",
                "IFCBUILDINGELEMENTPROXY|Fan roof vent|fan",
                "IFCTANK|Cold water cistern|",
                "IFCBOILER|B1|boiler",
                "IFCBOILER|Wärmepumpe|heat-pump",
                "IFCTRANSFORMER|T1|transformer",
                "IFCELECTRICMOTOR|M1|motor",
                "IFCEVAPORATOR|E1|chiller",
                "IFCAIRTERMINALBOX|V1|air-terminal-box",
                "IFCCOIL|Fan coil unit|fan-coil",
                "IFCCOIL|Heating coil|",
                "IFCSPACEHEATER|Fan convector|fan-coil",
                "IFCSPACEHEATER|Radiator|",
                "IFCVALVE|Basin tap|sanitary",
                "IFCVALVE|Pump isolating valve|",
                "IFCUNITARYEQUIPMENT|SPLIT_AC:ASYG18|split-unit",
                "IFCUNITARYEQUIPMENT|Frischwasserstation|pump",
                "IFCSANITARYTERMINAL|Copper pipes length 5 m|"
            })
    void aSourceIsFoundByItsClassAndNameAndTheRestAreListed(String entity, String name, String kind) {
        RoomBlock block = new RoomBlock(1, 1, 1);
        block.level(0).pump(name, Solid.box(1, 1, 0, 1, 0.04, 0.04));
        Building building = Models.read(block.model(), text -> text.replace("IFCPUMP(", entity + "("));
        assertThat(building.services().appliances())
                .extracting(appliance -> appliance.kind().id())
                .containsExactlyElementsOf(Stream.ofNullable(kind).toList());
        assertThat(building.services().silent()).hasSize(kind == null ? 1 : 0);
    }

    @Test
    void whatIsTakenToBeSilentIsNamedUntilARuleMakesItASource() {
        RoomBlock block = new RoomBlock(1, 1, 1);
        block.pump("Pump", 0, 0, 0);
        block.level(0).proxy("Unit 7", BODY);
        Building building = Models.read(block.model());
        assertThat(Models.check(building).noise().diagnostics())
                .anyMatch(found -> found.code().equals("taken-as-silent")
                        && found.finding().contains("Unit 7"));
        assertThat(Models.check(building, Models.rule("match", "Unit 7", "kind", "fan"))
                        .codes())
                .doesNotContain("taken-as-silent");
    }

    @Test
    void aServicesFileFindsItsSupportsInTheOtherFile() {
        ModelBuilder services = new ModelBuilder("Services");
        Level first = services.storey("First", RoomBlock.STOREY_M);
        first.pump("Pump", Solid.box(6, 1, 0.15, 1, 0.6, 0.5));
        first.pipe("Stack", Solid.cylinder(4.8, 2, 0, 0.055, 2.7)).inSystem("Foul", "SEWAGE");
        first.fan("Fan", Solid.box(2, 2, 2.2, 0.4, 0.4, 0.3));

        assertThat(Models.check(Models.read(new RoomBlock(2, 2, 1).model(), services))
                        .noise()
                        .sources())
                .extracting(AppliancesTest::place)
                .containsExactly("Pump on Floor 1 in 1.1.0", "Fan on Roof in 1.0.0", "Stack on Wall 1.x1 in 1.0.0");
    }

    @Test
    void theHeatingModelsPumpsHaveSupports() {
        assertThat(shared("b03-heating.ifc"))
                .allMatch(source -> source.support() != null)
                .extracting(SourceSummary::kind)
                .containsExactly("pump", "pump", "pump", "pump", "boiler");
    }

    /** The services file holds two air handlers, and 98 pipes of the types that it describes as sewer pipes. */
    @Test
    void aFederationsPipesAndAirHandlersHaveSupports() {
        List<SourceSummary> sources = shared("bimcollab-arc.ifc", "mep-bimcollab.ifc");

        assertThat(sources)
                .filteredOn(source -> source.kind().equals("waste-pipe"))
                .hasSize(98);
        assertThat(sources)
                .filteredOn(source ->
                        source.identity().name().equals("VAHU") || source.kind().equals("wc"))
                .isNotEmpty()
                .allMatch(source -> source.support() != null && source.allowedPowerDbA() != null);
    }

    private static List<SourceSummary> shared(String... names) {
        List<Path> files =
                Stream.of(names).map(name -> Checkout.shared("models/" + name)).toList();
        return Models.check(IfcBuilding.read(files, GeometryEngine.named("embedded"), Progress.NONE)
                        .building())
                .noise()
                .sources();
    }

    private static String place(SourceSummary source) {
        return source.identity().name() + " on "
                + Objects.requireNonNull(source.support()).name() + " in "
                + Objects.requireNonNull(source.room()).name();
    }
}
