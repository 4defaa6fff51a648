"""Prints the sound reduction of some stacks of catalogue materials, by the independent solver pymls.

Renew the stored values with:
    python tools/validation/pymls_reference.py > tools/validation/src/main/resources/org/raincheck/validation/pymls.csv
"""

import contextlib
import csv
import io
import math
from pathlib import Path

from mediapack import PEM, Air, Elastic
from pymls import Layer, Solver, backing

MATERIALS = Path(__file__).parents[2] / "core/src/main/resources/org/raincheck/construction/materials.csv"
BANDS_HZ = [
    50,
    63,
    80,
    100,
    125,
    160,
    200,
    250,
    315,
    400,
    500,
    630,
    800,
    1000,
    1250,
    1600,
    2000,
    2500,
    3150,
    4000,
    5000,
]
STACKS = {
    "Double glazing": "glass:10 / air:6 / glass:4",
    "Sandwich panel": "steel:0.5 / pir:80:bonded / steel:0.4:bonded",
    "Wool sandwich": "steel:0.6 / mineral-wool-board:120:bonded / steel:0.5:bonded",
    "Roof and ceiling": "plywood:18 / air:100 / mineral-wool:50 / air:20 / plasterboard:12.5",
    "Porous layers": "melamine-foam:50 / ceiling-tile:15:bonded",
}


def use_raincheck_air() -> None:
    Air.rho, Air.c, Air.mu = 1.21, 343.0, 1.84e-5
    Air.K = Air.rho * Air.c**2
    Air.P = Air.K / Air.gamma
    Air.Z = Air.rho * Air.c
    Air.nu = Air.mu / Air.rho
    Air.nu_prime = Air.nu / Air.Pr


def medium(row: dict[str, str]) -> object:
    if row["kind"] == "air":
        return Air()
    density = float(row["densityKgM3"])
    frame = {
        "E": float(row["youngsModulusGPa"]) * 1e9,
        "nu": float(row["poissonRatio"]),
        "eta": float(row["lossFactor"]),
    }
    if row["kind"] != "porous":
        return Elastic(rho=density, **frame)
    porosity = 1 - density / 2500
    resistivity = float(row["flowResistivityPaSM2"])
    length = math.sqrt(8 * Air.mu / (resistivity * porosity))
    pores = {"phi": porosity, "sigma": resistivity, "alpha": 1.0, "Lambda": length, "Lambda_prime": 2 * length}
    return PEM(rho_1=density, loss_type="structural", **pores, **frame)


def main() -> None:
    use_raincheck_air()
    lines = [line for line in MATERIALS.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    materials = {row["id"]: row for row in csv.DictReader(lines)}
    print("# Sound reduction index in dB by pymls 1.8.1. Written by tools/validation/pymls_reference.py.")
    print("name,layers,angleDeg," + ",".join(map(str, BANDS_HZ)))
    for name, text in STACKS.items():
        parts = [layer.split(":") for layer in text.split(" / ")]
        layers = [Layer(medium(materials[part[0]]), float(part[1]) / 1000) for part in parts]
        for angle in (0, 45, 75):
            # pymls prints its matrices, and has no solution for exactly normal incidence on a solid.
            with contextlib.redirect_stdout(io.StringIO()):
                result = Solver(layers=layers, backing=backing.transmission).solve(BANDS_HZ, max(angle, 0.01))
            levels = [f"{-20 * math.log10(abs(amplitude)):.3f}" for amplitude in result["T"]]
            print(",".join([name, text, str(angle), *levels]))


if __name__ == "__main__":
    main()
