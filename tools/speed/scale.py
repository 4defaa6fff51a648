"""Times the check of generated buildings and files, each beside one ten times its size, in a 1 GB heap."""

import os
import subprocess
import tempfile
from pathlib import Path

from timing import CHECK_EXIT_CODES, ROOT, check_command, measure, median

RUNS = 3
CASES = {
    "500 rooms": ["--rooms", "500"],
    "5,000 rooms": ["--rooms", "5000"],
    "500 rooms with equipment": ["--rooms", "500", "--sources"],
    "5,000 rooms with equipment": ["--rooms", "5000", "--sources"],
    "500 rooms, padded to 20 MB": ["--rooms", "500", "--megabytes", "20"],
    "5,000 rooms, padded to 200 MB": ["--rooms", "5000", "--megabytes", "200"],
}


def main() -> None:
    os.environ["RAINCHECK_JAVA_OPTS"] = "-Xmx1g"
    print("| Building | File | Check |\n|---|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / "generated.ifc"
        for name, options in CASES.items():
            subprocess.run([ROOT / "tools" / "generate-model", model, *options], check=True, stdout=subprocess.DEVNULL)
            cost = median([measure(check_command(model), CHECK_EXIT_CODES) for _ in range(RUNS)])
            print(f"| {name} | {model.stat().st_size / 1e6:.0f} MB | {cost} |", flush=True)


if __name__ == "__main__":
    main()
