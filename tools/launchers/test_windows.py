"""The Windows scripts and archives, under Wine and with Java for Windows."""

import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pytest
from launching import (
    AWKWARD_FOLDER,
    CLI_ARCHIVE,
    HANG_S,
    SCHOOL,
    Outcome,
    assert_checked_the_school,
    assert_refused,
    await_verdicts,
    built,
    environment,
    require,
    run,
    runtime,
)

CLI = r"raincheck-cli\bin\raincheck.cmd"
WORKBENCH = r"raincheck\raincheck-gui.cmd"


def on_windows(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


@dataclass
class Windows:
    """A Wine of our own, and a folder in which both archives are unpacked."""

    folder: Path
    variables: dict[str, str]

    def run(self, *command: str, **more: str) -> Outcome:
        return run(["wine", *command], self.variables | more, self.folder)

    def script(self, *words: str, **more: str) -> Outcome:
        return self.run("cmd", "/c", *words, **more)


@pytest.fixture(scope="module")
def windows(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Windows]:
    require("wine", "wineserver")
    scratch = tmp_path_factory.mktemp("wine")
    folder = scratch / AWKWARD_FOLDER
    for archive in (CLI_ARCHIVE, "product/target/products/raincheck-win32.win32.x86_64.zip"):
        shutil.unpack_archive(built(archive), folder)
    # Without Mono and Gecko, which Wine would offer to download.
    variables = environment(WINEPREFIX=scratch / "prefix", WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=")
    wine = Windows(folder, variables)
    (scratch / "prefix").mkdir()
    try:
        # Kept up between the tests, each of which would otherwise wait for Wine to start.
        run(["wineserver", f"--persistent={HANG_S}"], variables, folder)
        wine.run("wineboot", "--init")
        wine.run("winecfg", "-v", "win10")
        yield wine
    finally:
        subprocess.run(["wineserver", "--kill"], env=variables)
        shutil.rmtree(scratch, ignore_errors=True)


@pytest.mark.parametrize("script", [CLI, WORKBENCH])
def test_refuses_a_java_that_is_too_old(script: str, windows: Windows) -> None:
    outcome = windows.script(script, JAVA_HOME=on_windows(runtime("java-11-windows")))

    assert_refused(outcome, "Java 17 or later", 'version "11.')


@pytest.mark.parametrize("script", [CLI, WORKBENCH])
def test_refuses_a_java_that_cannot_start(script: str, windows: Windows) -> None:
    outcome = windows.script(script, JAVA_HOME=on_windows(runtime("java-17-windows")), RAINCHECK_JAVA_OPTS="-Xmx4gb")

    assert_refused(outcome, "cannot start", "Invalid maximum heap size")


@pytest.mark.parametrize("script", [CLI, WORKBENCH])
def test_says_that_there_is_no_java(script: str, windows: Windows) -> None:
    assert_refused(windows.script(script), "Java 17 or later")


def test_the_command_line_checks_the_school_with_the_java_on_the_path(windows: Windows) -> None:
    model = shutil.copy(SCHOOL, windows.folder / "Schule Süd.ifc")
    path = on_windows(runtime("java-17-windows") / "bin")

    outcome = windows.script(CLI, "check", on_windows(Path(model)), "--out", "résultats", WINEPATH=path)

    assert_checked_the_school(outcome, windows.folder / "résultats")
    assert "Schule Süd.ifc" in outcome.stdout


def test_a_folder_that_wine_misreads_is_no_pass(windows: Windows) -> None:
    """Unlike Windows, Wine drops the per cent sign from a script's folder."""
    folder = windows.folder / "100% design"
    shutil.copytree(windows.folder / "raincheck-cli", folder / "raincheck-cli")
    variables = windows.variables | {"JAVA_HOME": on_windows(runtime("java-17-windows"))}

    outcome = run(["wine", "cmd", "/c", CLI, "check", on_windows(SCHOOL)], variables, folder)

    assert outcome.returncode != 0, outcome
    assert "cannot start" in outcome.stderr or "fail" in outcome.stdout


def test_the_workbench_assesses_the_school_with_its_own_runtime(windows: Windows, tmp_path: Path) -> None:
    model = shutil.copy(SCHOOL, windows.folder / "wine.ifc")
    options = dom_classes(tmp_path / "classes")
    own = windows.folder / "raincheck/runtime"
    own.symlink_to(runtime("java-17-windows"))
    try:
        outcome = windows.script(
            *(WORKBENCH, "-data", on_windows(tmp_path / "workspace"), on_windows(Path(model))),
            JAVA_HOME=on_windows(runtime("java-11-windows")),
            RAINCHECK_JAVA_OPTS=options,
        )

        assert outcome.returncode == 0, outcome
        await_verdicts("wine.ifc", tmp_path / "workspace")
    finally:
        own.unlink()


def dom_classes(folder: Path) -> str:
    """Options that lend the tests' Windows runtime the module jdk.xml.dom, which it lacks, from this machine's JDK."""
    require("javac")
    jdk = Path(str(shutil.which("javac"))).resolve().parents[1]
    if 'JAVA_VERSION="17' not in (jdk / "release").read_text():
        pytest.skip("The workbench under Wine borrows classes from the JDK on the path, which must be 17")
    extract = ["extract", "--dir", str(folder), "--include", "regex:/jdk.xml.dom/org/.*"]
    subprocess.run([jdk / "bin/jimage", *extract, jdk / "lib/modules"], check=True)
    return f"-Xbootclasspath/a:{on_windows(folder / 'jdk.xml.dom')} -Dorg.osgi.framework.bootdelegation=org.w3c.dom.*"
