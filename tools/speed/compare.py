"""Times a whole check beside web-ifc and IfcOpenShell, which merely open and mesh the same file.

Run it with the Python that ./verify sets up; it also needs Node.js.
"""

import argparse
import subprocess
import sys
from pathlib import Path

from timing import CHECK_EXIT_CODES, ROOT, Cost, check_command, measure, median

WEB_IFC = "web-ifc@0.0.81"
HERE = Path(__file__).resolve().parent


def install_web_ifc() -> Path:
    folder = ROOT / ".build" / "web-ifc"
    package = folder / "node_modules" / "web-ifc"
    if not package.exists():
        subprocess.run(["npm", "install", "--silent", "--prefix", str(folder), WEB_IFC], check=True)
    return package


def compare(model: Path, web_ifc: Path, runs: int) -> str:
    ours: list[Cost] = []
    viewer: list[Cost] = []
    toolkit: list[Cost] = []
    measure(check_command(model), CHECK_EXIT_CODES)  # builds, and fills the file cache for all three
    for _ in range(runs):
        ours.append(measure(check_command(model), CHECK_EXIT_CODES))
        viewer.append(measure(["node", str(HERE / "mesh_with_web_ifc.js"), str(web_ifc), str(model)]))
        toolkit.append(measure([sys.executable, str(HERE / "mesh_with_ifcopenshell.py"), str(model)]))
    costs = [median(ours), median(viewer), median(toolkit)]
    ratios = [f"{costs[0].wall_s / other.wall_s:.2f}" for other in costs[1:]]
    return "| " + " | ".join([model.stem, *map(str, costs), *ratios]) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    web_ifc = install_web_ifc()
    print("| Model | Raincheck | web-ifc | IfcOpenShell | ÷ web-ifc | ÷ IfcOpenShell |\n|---|--:|--:|--:|--:|--:|")
    for model in arguments.models:
        print(compare(model, web_ifc, arguments.runs), flush=True)


if __name__ == "__main__":
    main()
