"""Usage: read_results.py MODEL...  Validates Raincheck's records with IfcOpenShell, and prints their values.

Only our records and the objects that they describe are validated: the rest of a written model is byte for byte the
original's. Each line holds the file, the object's number, the set, the property, its type and its value as JSON.
"""

import json
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any
from unittest.mock import patch

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.validate

RESULT_SETS = ("Raincheck_RainNoise", "Raincheck_EquipmentNoise", "Raincheck_Assembly")


def open_model(path: Path) -> Any:
    """IfcOpenShell knows neither the schemas before IFC2X3 nor plain IFC4X3; their successors stand in."""
    text = re.sub(rb"'IFC2X2?_FINAL'", b"'IFC2X3'", path.read_bytes(), count=1)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "model.ifc")
        copy.write_bytes(text.replace(b"'IFC4X3'", b"'IFC4X3_ADD2'", 1))
        return ifcopenshell.open(copy)


def errors_in(model: Any, relations: list[Any]) -> list[str]:
    owners = {owner for relation in relations for owner in relation.RelatedObjects}
    ours = set(relations)
    for relation in relations:
        ours.update(model.traverse(relation.RelatingPropertyDefinition))
    logger = ifcopenshell.validate.json_logger()
    with patch.object(ifcopenshell.file, "__iter__", lambda _: (entity for entity in ours | owners if entity.id())):
        ifcopenshell.validate.validate(model, logger)
    errors = [
        f"{found['instance']}: {found['message']}"
        for found in logger.statements
        if found.get("instance") in ours or "IsDefinedBy" in (found.get("attribute") or "")
    ]
    uses = Counter(root.GlobalId for root in model.by_type("IfcRoot"))
    return errors + [f"{root}: repeated GlobalId" for root in ours if root.is_a("IfcRoot") and uses[root.GlobalId] > 1]


def main(paths: list[str]) -> int:
    errors = []
    for path in map(Path, paths):
        model = open_model(path)
        relations = [
            relation
            for relation in model.by_type("IfcRelDefinesByProperties")
            if getattr(relation.RelatingPropertyDefinition, "Name", "") in RESULT_SETS
        ]
        errors += [f"{path.name}: {error}" for error in errors_in(model, relations)]
        for relation in relations:
            owner, name = relation.RelatedObjects[0], relation.RelatingPropertyDefinition.Name
            found: Any = ifcopenshell.util.element.get_pset(owner, name, verbose=True)
            for key, value in found.items():
                if key != "id":
                    print(path.name, owner.id(), name, key, value["value_type"], json.dumps(value["value"]))
    print(*errors, sep="\n", file=sys.stderr)
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
