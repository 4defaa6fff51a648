package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.building.Appliance;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.Services;
import org.raincheck.building.Structure;
import org.raincheck.settings.Setting;

class WarmUpTest {
    private final AtomicBoolean cut = new AtomicBoolean();

    private final Services twoPumps = new Services() {
        @Override
        public List<Appliance> appliances() {
            return List.of(pump(1), pump(2));
        }

        @Override
        public List<Appliance> others(Predicate<Identity> wanted) {
            return List.of();
        }

        @Override
        public Structure structure() {
            cut.set(true);
            return null;
        }
    };

    @ParameterizedTest
    @CsvSource({"Pump 1, true", "Pump*, false"})
    void wallsAreCutUnlessEverySourceIsSilent(String silenced, boolean expected) {
        Setting rule = Setting.group("equipment", "test", Map.of("match", silenced, "silent", "true"));
        Setting settings = new Setting("settings", "test", Path.of(""), null, List.of(), List.of(rule));
        Building building =
                new Building("", List.of(), List::of, List.of(), List.of(), room -> List.of(), List.of(), twoPumps);

        WarmUp.prepareEquipment(building, settings).await();

        assertThat(cut.get()).isEqualTo(expected);
    }

    private static Appliance pump(int number) {
        Identity identity = new Identity(0, number, "id" + number, "Pump " + number, "", "", "");
        return new Appliance(identity, Appliance.Kind.PUMP, null, List.of(), Map.of());
    }
}
