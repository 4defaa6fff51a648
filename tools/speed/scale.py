"""Times the check of generated buildings in a 1 GB heap, in pairs that are run in turn, and gives each pair's ratio."""

import argparse
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from timing import CHECK_EXIT_CODES, ROOT, Cost, measure, median, raincheck


@dataclass(frozen=True)
class Pair:
    """Two buildings, as options of tools/generate-model."""

    title: str
    first: str
    second: str
    without_spaces: bool = False
    writes_files: bool = False


PAIRS = {
    "rooms": Pair("500 and 5,000 rooms", "--rooms 500", "--rooms 5000"),
    "found": Pair("500 and 5,000 rooms without spaces", "--rooms 500", "--rooms 5000", without_spaces=True),
    "padded": Pair(
        "500 and 5,000 rooms, padded to 20 and 200 MB", "--rooms 500 --megabytes 20", "--rooms 5000 --megabytes 200"
    ),
    "out": Pair("500 and 5,000 rooms with `--out`", "--rooms 500", "--rooms 5000", writes_files=True),
    "equipment": Pair("500 and 5,000 rooms with equipment", "--rooms 500 --sources", "--rooms 5000 --sources"),
    "row": Pair("A row of 2,000 rooms, without and with one pump", "--row 2000", "--row 2000 --sources"),
    "ducts": Pair("1,000 and 10,000 duct elements", "--ducts 1000", "--ducts 10000"),
}


def prepare(pair: Pair, options: str, model: Path) -> list[str]:
    subprocess.run([ROOT / "tools" / "generate-model", model, *options.split()], check=True, stdout=subprocess.DEVNULL)
    if pair.without_spaces:
        model.write_bytes(model.read_bytes().replace(b"=IFCSPACE(", b"=IFCANNOTATION("))
    return raincheck("check", model, *(["--out", str(model.with_suffix(""))] if pair.writes_files else []))


def time_pair(pair: Pair, runs: int) -> tuple[Cost, Cost]:
    with tempfile.TemporaryDirectory() as folder:
        first = prepare(pair, pair.first, Path(folder) / "first.ifc")
        second = prepare(pair, pair.second, Path(folder) / "second.ifc")
        measure(first, CHECK_EXIT_CODES)  # builds
        costs = [(measure(first, CHECK_EXIT_CODES), measure(second, CHECK_EXIT_CODES)) for _ in range(runs)]
    return median([one for one, _ in costs]), median([other for _, other in costs])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PAIRS, default=list(PAIRS))
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    os.environ["RAINCHECK_JAVA_OPTS"] = "-Xmx1g"
    print("| Buildings | First | Second | Ratio of times |\n|---|--:|--:|--:|")
    for name in arguments.only:
        first, second = time_pair(PAIRS[name], arguments.runs)
        print(f"| {PAIRS[name].title} | {first} | {second} | {second.wall_s / first.wall_s:.1f} |", flush=True)


if __name__ == "__main__":
    main()
