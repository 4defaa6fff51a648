"""The shell scripts, and the archive that has its own Java."""

import shutil
import subprocess
from pathlib import Path

import pytest
from launching import (
    AWKWARD_FOLDER,
    CLI_ARCHIVE,
    ROOT,
    SCHOOL,
    assert_checked_the_school,
    assert_refused,
    await_verdicts,
    built,
    environment,
    run,
    runtime,
)

SCRIPTS = ["raincheck-cli/bin/raincheck", "raincheck/raincheck-gui"]
TOOLS_OF_THE_SCRIPTS = ["dirname", "ln", "mv", "readlink", "uname"]


@pytest.fixture(scope="module")
def plain(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The archives without a runtime."""
    folder = tmp_path_factory.mktemp("plain")
    shutil.unpack_archive(built(CLI_ARCHIVE), folder)
    (folder / SCRIPTS[0]).chmod(0o755)
    shutil.unpack_archive(built("product/target/products/raincheck-linux.gtk.x86_64.tar.gz"), folder)
    return folder


@pytest.fixture(scope="module")
def bundled(tmp_path_factory: pytest.TempPathFactory) -> Path:
    built("product/target/products/raincheck/linux/gtk/x86_64")
    subprocess.run([ROOT / "tools/package", "--built"], check=True)
    folder = tmp_path_factory.mktemp("bundled") / AWKWARD_FOLDER
    shutil.unpack_archive(ROOT / "target/raincheck-linux-x86_64.tar.gz", folder)
    return folder / "raincheck"


@pytest.fixture
def path_without_java(tmp_path: Path) -> Path:
    folder = tmp_path / "path"
    folder.mkdir()
    for tool in TOOLS_OF_THE_SCRIPTS:
        (folder / tool).symlink_to(str(shutil.which(tool)))
    return folder


@pytest.mark.parametrize("script", SCRIPTS)
def test_refuses_a_java_that_is_too_old(script: str, plain: Path, tmp_path: Path) -> None:
    outcome = run([plain / script, "-data", tmp_path], environment(JAVA_HOME=runtime("java-11")), tmp_path)

    assert_refused(outcome, "Java 17 or later", 'version "11.')


@pytest.mark.parametrize("script", SCRIPTS)
def test_refuses_a_java_that_cannot_start(script: str, plain: Path, tmp_path: Path) -> None:
    outcome = run([plain / script, "-data", tmp_path], environment(RAINCHECK_JAVA_OPTS="-Xmx4gb"), tmp_path)

    assert_refused(outcome, "cannot start", "Invalid maximum heap size")


@pytest.mark.parametrize("script", SCRIPTS)
def test_says_that_there_is_no_java(script: str, plain: Path, path_without_java: Path, tmp_path: Path) -> None:
    assert_refused(
        run([plain / script, "-data", tmp_path], environment(PATH=path_without_java), tmp_path), "Java 17 or later"
    )


@pytest.mark.parametrize("variable", ["RAINCHECK_JAVA_OPTS", "JAVA_TOOL_OPTIONS"])
def test_gives_way_to_the_users_own_collector(variable: str, plain: Path, tmp_path: Path) -> None:
    variables = {**environment(), variable: "-XX:+UseSerialGC"}

    outcome = run([plain / SCRIPTS[0], "--version"], variables, tmp_path)

    assert outcome.returncode == 0, outcome


def test_a_checkout_is_not_built_with_a_java_that_is_too_old(tmp_path: Path) -> None:
    (tmp_path / "tools").mkdir()
    for script in ("raincheck", "tools/build.sh"):
        shutil.copy(ROOT / script, tmp_path / script)

    outcome = run([tmp_path / "raincheck", "check", SCHOOL], environment(JAVA_HOME=runtime("java-11")), tmp_path)

    assert_refused(outcome, "JDK 17 or later", 'version "11.')


def test_the_command_line_prefers_its_own_runtime(bundled: Path, path_without_java: Path, tmp_path: Path) -> None:
    variables = environment(PATH=path_without_java, JAVA_HOME=runtime("java-11"))

    outcome = run([bundled / "bin/raincheck", "check", SCHOOL, "--out", "results"], variables, tmp_path)

    assert_checked_the_school(outcome, tmp_path / "results")


def test_the_workbench_needs_no_java_on_the_path(bundled: Path, path_without_java: Path, tmp_path: Path) -> None:
    model = Path(shutil.copy(SCHOOL, tmp_path / "bundled.ifc"))
    command: list[str | Path] = [bundled / "raincheck-gui", "-data", tmp_path / "workspace", model]

    with subprocess.Popen(command, env=environment(PATH=path_without_java)) as workbench:
        try:
            await_verdicts("bundled.ifc", tmp_path / "workspace", lambda: workbench.poll() is None)
        finally:
            workbench.kill()
