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
        return new ServerProject(1, name, IfcSchema.IFC4, 0, false);
    }
}
