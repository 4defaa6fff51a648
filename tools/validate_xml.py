"""Usage: validate_xml.py SCHEMA FILE...  Prints each error. The W3C's schemas come from xmlschema's own copies."""

import sys

import xmlschema


def main(schema_path: str, paths: list[str]) -> int:
    schema = xmlschema.XMLSchema(schema_path, allow="local")
    errors = [error for path in paths for error in schema.iter_errors(path)]
    for error in errors:
        print(error)
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
