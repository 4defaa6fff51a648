"""Prints IfcOpenShell's figures for a model's rooms and envelope: a line of numbers for each element.

The columns are the record number, class, volume, surface area, area in plan, and the six bounds. The volume is nan
where the mesh is open or unevenly wound, as the divergence theorem then says nothing.
"""

import re
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np

CLASSES = ["IfcSpace", "IfcSlab", "IfcRoof", "IfcWall", "IfcCovering", "IfcPlate", "IfcWindow"]
MOST_WINDOWS = 20


def load(path: Path) -> Any:
    """IfcOpenShell knows only the last release of each family."""
    text = path.read_text(encoding="latin-1")
    text = re.sub(r"'IFC2X2?_FINAL'", "'IFC2X3'", re.sub(r"'IFC4X3\w*'", "'IFC4X3_ADD2'", text))
    return ifcopenshell.file.from_string(text)


def volume(triangles: Any, cones: Any) -> float:
    """Adds up the connected pieces, of which each may be wound either way."""
    edges = Counter((a, b) for i, j, k in triangles.tolist() for a, b in ((i, j), (j, k), (k, i)))
    if any(count != 1 or edges[b, a] != 1 for (a, b), count in edges.items()):
        return float("nan")
    piece = np.arange(triangles.max() + 1)
    while (piece[triangles].min(axis=1) != piece[triangles].max(axis=1)).any():
        np.minimum.at(piece, triangles, piece[triangles].min(axis=1, keepdims=True))
    return float(np.abs(np.bincount(piece[triangles[:, 0]], weights=cones)).sum())


def figures(mesh: Any) -> list[float]:
    points = np.array(mesh.verts).reshape(-1, 3)
    triangles = np.array(mesh.faces).reshape(-1, 3)
    a, b, c = (points[triangles[:, corner]] - points[0] for corner in range(3))
    normals = np.cross(b - a, c - a)
    areas = [np.linalg.norm(normals, axis=1).sum() / 2, np.abs(normals[:, 2]).sum() / 2]
    return [volume(triangles, (a * normals).sum(axis=1) / 6), *areas, *points.min(axis=0), *points.max(axis=0)]


def main() -> None:
    model = load(Path(sys.argv[1]))
    settings: Any = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    for name in CLASSES:
        for element in model.by_type(name)[: MOST_WINDOWS if name == "IfcWindow" else None]:
            shapes = element.Representation.Representations if element.Representation else []
            for body in [shape for shape in shapes if shape.RepresentationIdentifier == "Body"][:1]:
                try:
                    shape: Any = ifcopenshell.geom.create_shape(settings, element, body)
                except RuntimeError as error:
                    print(f"#{element.id()}: {error}", file=sys.stderr)
                    continue
                if shape.geometry.faces:
                    print(element.id(), name, *figures(shape.geometry))


if __name__ == "__main__":
    main()
