"""Opens a model and meshes every product on all cores, as a viewer would."""

import os
import sys

import ifcopenshell
import ifcopenshell.geom


def main() -> None:
    model = ifcopenshell.open(sys.argv[1])
    shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), model, os.cpu_count() or 1)
    if not shapes.initialize():
        raise SystemExit("No shape was meshed")
    while shapes.next():
        pass


if __name__ == "__main__":
    main()
