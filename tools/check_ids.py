"""Usage: check_ids.py IDS MODEL...  Prints the first word of each specification, its outcome and who fails it."""

import sys
from pathlib import Path

import ifcopenshell
from ifctester import ids


def main(ids_path: str, models: list[str]) -> None:
    for model in models:
        rules = ids.open(ids_path, validate=True)
        opened = ifcopenshell.open(model, format=".ifc")
        rules.validate(opened)
        for rule in rules.specifications:
            names = sorted(entity.Name or "" for entity in rule.failed_entities)
            print(Path(model).name, rule.name.split()[0].lower(), "pass" if rule.status else "fail", *names)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
