"""Checks IFC files with IfcOpenShell's validator, the schema's rules included, and prints each error."""

import sys

import ifcopenshell
import ifcopenshell.validate


def main(paths: list[str]) -> int:
    logger = ifcopenshell.validate.json_logger()
    for path in paths:
        ifcopenshell.validate.validate(path, logger, express_rules=True)
    for statement in logger.statements:
        print(statement.get("instance"), statement["message"])
    return 1 if logger.statements else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
