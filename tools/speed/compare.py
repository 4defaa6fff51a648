"""Times a whole check beside web-ifc and IfcOpenShell, which merely open and mesh the same file.

Run it with the Python that ./verify sets up; it also needs Node.js.
"""

import argparse
import subprocess
import sys
from pathlib import Path

from timing import CHECK_EXIT_CODES, ROOT, Cost, measure, median, raincheck

WEB_IFC = "web-ifc@0.0.81"
HERE = Path(__file__).resolve().parent


def install_web_ifc() -> Path:
    folder = ROOT / ".build" / "web-ifc"
    package = folder / "node_modules" / "web-ifc"
    if not package.exists():
        subprocess.run(["npm", "install", "--silent", "--prefix", str(folder), WEB_IFC], check=True)
    return package


def compare(model: Path, others: dict[str, list[str]], runs: int) -> str:
    ours: list[Cost] = []
    theirs: dict[str, list[Cost]] = {name: [] for name in others}
    measure(raincheck("check", model), CHECK_EXIT_CODES)  # builds, and fills the file cache for all
    for _ in range(runs):
        ours.append(measure(raincheck("check", model), CHECK_EXIT_CODES))
        for name, command in others.items():
            theirs[name].append(measure([*command, str(model)]))
    costs = [median(ours), *map(median, theirs.values())]
    ratios = [f"{costs[0].wall_s / other.wall_s:.2f}" for other in costs[1:]]
    return "| " + " | ".join([model.stem, *map(str, costs), *ratios]) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--viewer-only", action="store_true", help="leave out IfcOpenShell, which takes longest")
    arguments = parser.parse_args()
    others = {"web-ifc": ["node", str(HERE / "mesh_with_web_ifc.js"), str(install_web_ifc())]}
    if not arguments.viewer_only:
        others["IfcOpenShell"] = [sys.executable, str(HERE / "mesh_with_ifcopenshell.py")]
    columns = ["Raincheck", *others, *(f"÷ {name}" for name in others)]
    print("| Model | " + " | ".join(columns) + " |\n|---|" + "--:|" * len(columns))
    for model in arguments.models:
        print(compare(model, others, arguments.runs), flush=True)


if __name__ == "__main__":
    main()
