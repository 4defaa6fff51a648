package org.raincheck.bimserver.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.ifc.schema.IfcSchema;

/** What users type for servers and projects. */
class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "' HTTP://localhost:8080/ ', http://localhost:8080",
        "https://bim.example.org/bimserver/json, https://bim.example.org/bimserver",
        "https://example.org/apps/bim/json, https://example.org/apps/bim",
        "https://example.org/apps/bim/apps/bimviews/, https://example.org/apps/bim",
        "https://bim.example.org/apps/bimviews/?page=Project, https://bim.example.org"
    })
    void takesAnAddressAsABrowserShowsIt(String typed, String address) {
        assertThat(Address.of(typed)).isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost:8080", "ftp://bim.example.org", "http://", "http://a b", "http://a:99999"})
    void refusesWhatIsNoAddress(String typed) {
        assertThatThrownBy(() -> Address.of(typed)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1.0-SNAPSHOT, 0.1.0-SNAPSHOT+20260101000000",
        "0.1.0-SNAPSHOT+20260101000000, 0.1.0-SNAPSHOT+20260101000001",
        "0.9.0+20270101000000, 0.10.0+20260101000000"
    })
    void ordersVersionsOfTheService(ServiceVersion older, ServiceVersion newer) {
        assertThat(older.isOlderThan(newer)).isTrue();
        assertThat(newer.isOlderThan(older)).isFalse();
        assertThat(newer.isOlderThan(newer)).isFalse();
    }

    @Test
    void findsAProjectByAnyNameThatFitsOnlyIt() {
        List<ServerProject> all = Stream.of("School", "School/MEP", "School/Roof", "Hall/MEP")
                .map(NamesTest::project)
                .toList();

        assertThat(Projects.find(all, "school")).contains(project("School"));
        assertThat(Projects.find(all, "Roof")).contains(project("School/Roof"));
        assertThat(Projects.find(all, "Gym")).isEmpty();
        assertThatThrownBy(() -> Projects.find(all, "MEP")).hasMessageContaining("School/MEP, Hall/MEP");
    }

    @ParameterizedTest
    @CsvSource({"../École 2: A/B, École-2-A-B", "'..', project"})
    void aProjectsFileNameStaysInItsFolder(String name, String fileName) {
        assertThat(project(name).fileName()).isEqualTo(fileName);
    }

    private static ServerProject project(String name) {
        return new ServerProject(1, name, IfcSchema.IFC4, 0);
    }
}
