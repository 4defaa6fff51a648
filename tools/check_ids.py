"""Usage: check_ids.py IDS MODEL...  Prints the first word of each specification, its outcome and who fails it."""

import sys
from pathlib import Path

import ifcopenshell
from ifctester import ids


def require_known_classes(rule: ids.Specification) -> None:
    """As buildingSMART's audit of an IDS does: a class that is named outright must exist in each IFC version."""
    for facet in rule.applicability:
        if isinstance(facet, ids.Entity):
            names = [facet.name] if isinstance(facet.name, str) else facet.name.options.get("enumeration", [])
            for version in rule.ifcVersion:
                for name in names:
                    ifcopenshell.schema_by_name(version).declaration_by_name(name)


def main(ids_path: str, models: list[str]) -> None:
    for model in models:
        rules = ids.open(ids_path, validate=True)
        opened = ifcopenshell.open(model, format=".ifc")
        rules.validate(opened)
        for rule in rules.specifications:
            require_known_classes(rule)
            names = sorted(entity.Name or "" for entity in rule.failed_entities)
            print(Path(model).name, rule.name.split()[0].lower(), "pass" if rule.status else "fail", *names)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
