"""Times raincheck specify on each model, and lists the slowest first."""

import argparse
from pathlib import Path

from timing import CHECK_EXIT_CODES, measure, median, raincheck


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    measure(raincheck("check", arguments.models[0]), CHECK_EXIT_CODES)  # builds
    costs = {
        model: median([measure(raincheck("specify", model), CHECK_EXIT_CODES) for _ in range(arguments.runs)])
        for model in arguments.models
    }
    print("| Model | Specify |\n|---|--:|")
    for model in sorted(costs, key=lambda one: -costs[one].wall_s):
        print(f"| {model.stem} | {costs[model]} |")


if __name__ == "__main__":
    main()
