package org.raincheck.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.step.Snippet;

/** Values as exporters write them, rightly and wrongly. */
class StepValuesTest {
    private static Entity first(String records) {
        byte[] bytes = Snippet.file(records).getBytes(StandardCharsets.UTF_8);
        return Objects.requireNonNull(StepFile.of("a.ifc", bytes, Progress.NONE).entity(1));
    }

    private static List<String> codes(Entity entity) {
        return entity.file().diagnostics().stream().map(Diagnostic::code).toList();
    }

    private static String textOf(Entity any, int id) {
        return Objects.requireNonNull(any.file().entity(id)).text(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s                                | it's
            a\\\\b                               | a\\b
            D\\S\\dmmung                         | Dämmung
            \\PE\\\\S\\P                         | а
            D\\X\\E4mmung                        | Dämmung
            \\X2\\00e400F6\\X0\\                 | äö
            \\X2\\5C4B\\X0\\S\\X2\\9876\\X0\\    | 屋S顶
            \\X2\\D83CDF27\\X0\\                 | 🌧
            \\X4\\0001F327\\X0\\                 | 🌧
            \\\\X2\\\\00E4                       | \\X2\\00E4
            \\S\\' 5                             | § 5
            C:\\Models\\roof.rvt                 | C:\\Models\\roof.rvt
            /* text */                           | /* text */
            '');#9=IFCWALL(''                    | ');#9=IFCWALL('
            Küche                                | Küche
            """)
    void stringsAreDecodedInOnePass(String written, String meant) {
        Entity entity = first("#1=IFCMATERIAL('" + written + "',$);");

        assertThat(entity.text(0)).isEqualTo(meant);
        assertThat(codes(entity)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\X2\\00E", "\\X2\\00E4", "\\X\\G4", "\\X4\\FFFFFFFF\\X0\\", "O'Brien"})
    void aBrokenStringIsKeptAsWrittenAndHarmsNoOther(String written) {
        Entity entity = first("#1=IFCMATERIAL('" + written + "',$);\n#2=IFCMATERIAL('\\X2\\00E4\\X0\\',$);");

        assertThat(entity.text(0)).isEqualTo(written);
        assertThat(textOf(entity, 2)).isEqualTo("ä");
        assertThat(entity.file().diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo("broken-string");
            assertThat(found.finding()).contains("#1").doesNotContain("#2");
        });
    }

    @Test
    void commentsAreBlanksAnywhere() {
        Entity entity = first("/* it's\n#2=IFCWALL(); */#1/**/=/*'*/IFCA /*;*/('a'/*,*/,/*)*/(1./*#7*/,2.))/**/;");

        assertThat(entity.text(0)).isEqualTo("a");
        assertThat(entity.numbers(1)).containsExactly(1, 2);
        assertThat(entity.file().entity(2)).isNull();
        assertThat(codes(entity)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "1e-05,0.00001",
        "1.E+3,1000",
        "-.5,-0.5",
        "+2.,2",
        "0.1,0.1",
        "0.000000000000000000000025,2.5e-23"
    })
    void numbersMayBeWrittenLoosely(String written, double meant) {
        Entity entity = first("#1=IFCA(" + written + ",(" + written + ",1),IFCREAL(" + written + "));");

        assertThat(new double[] {
                    entity.number(0).orElseThrow(),
                    entity.numbers(1)[0],
                    entity.number(2).orElseThrow()
                })
                .containsExactly(new double[] {meant, meant, meant}, within(Math.ulp(meant)));
    }

    @Property(tries = 300, seed = "1")
    void anyNumberIsReadToItsLastBits(@ForAll int mantissa, @ForAll byte exponent) {
        double value = mantissa / 7.0 * Math.pow(10, exponent);

        assertThat(first("#1=IFCA(" + value + ");").number(0).orElseThrow())
                .isCloseTo(value, within(4 * Math.ulp(value)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan.", "inf.", "-inf", "-nan(ind).", "nan(ind)", "1.#INF", "-1.#IND", "1.E999", "NaN"})
    void aNonFiniteNumberIsUnknownAndNeverZero(String written) {
        Entity entity = first("#1=IFCA(" + written + ",IFCREAL(" + written + "),(1.," + written + "),'next');");

        assertThat(entity.number(0)).isEmpty();
        assertThat(entity.number(1)).isEmpty();
        assertThat(entity.numbers(2)).isEmpty();
        assertThat(List.of(0, 1, 2)).allMatch(entity::isBroken);
        assertThat(entity.text(3)).isEqualTo("next");
        assertThat(codes(entity)).containsExactly("non-finite-number");
    }

    @Test
    void theWrongKindOfValueIsNothing() {
        Entity entity = first("#1=IFCA($,*,.t.,ifclabel('x'),(#1,#1),\"0FF\");");

        assertThat(entity.isUnset(0) && entity.isUnset(1) && entity.isUnset(20)).isTrue();
        assertThat(entity.flag(2, false)).isTrue();
        assertThat(entity.value(3).type()).isEqualTo("IFCLABEL");
        assertThat(entity.number(3)).isEmpty();
        assertThat(entity.ref(4)).isNull();
        assertThat(entity.refs(4)).containsExactly(entity, entity);
        assertThat(codes(entity)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "#1=IFCA('a',#99);"                  | dangling-reference
            "#1=IFCA('a',(1.,2.);"               | damaged-record
            "#1=IFCA('a','b);"                   | damaged-record
            "#1=IFCA('a',1."                     | damaged-record
            "#1=IFCA('a',/* 1.);"                | damaged-record
            "#1=IFCA('a');#1=IFCA('b');"         | duplicate-record-number
            "#1=IFCA('a');#3=IFCA('b',$);"       | attribute-count
            "#1=IFCA('a'); 3=IFCA('b');"         | unreadable-text
            """)
    void damageIsReportedAndConfinedToItsRecord(String damaged, String code) {
        Entity entity = first(damaged + "\n#2=IFCB('next');");

        assertThat(codes(entity)).as("before anything is parsed").containsExactly(code);
        assertThat(entity.text(0)).isEqualTo("a");
        assertThat(textOf(entity, 2)).isEqualTo("next");
    }

    @Test
    void listsThatNestPastTheLimitAreNotFollowed() {
        Entity entity = first("#1=IFCA('a'," + "(".repeat(100_000) + ")".repeat(100_000) + ",'b');");

        assertThat(entity.isBroken(1) && entity.isBroken(2)).isTrue();
        assertThat(codes(entity)).containsExactly("nesting-limit");
    }

    @Test
    void newNumbersStartAboveDanglingReferences() {
        assertThat(first("#1=IFCA(#5);").file().highestId()).isEqualTo(5);
    }

    @Test
    void sparseNumbersAreFound() {
        Entity entity = first("#1999999999=IFCA('far');#1=IFCA(#1999999999);");

        assertThat(entity.file().all("IFCA")).extracting(Entity::id).containsExactly(1, 1_999_999_999);
        assertThat(Objects.requireNonNull(entity.ref(0)).text(0)).isEqualTo("far");
    }
}
