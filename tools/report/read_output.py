"""Reads one of Raincheck's output files with a library that did not write it, and prints what it finds.

Usage: read_output.py FILE, where FILE ends in .json, .csv, .xlsx or .bcf. Each line is a name, "=" and a JSON value.
"""

import csv
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Facts = Iterator[tuple[str, Any]]
SCHEMA = Path(__file__).resolve().parents[2] / "docs" / "results.schema.json"


def closed(schema: Any) -> Any:
    """The schema with unknown fields forbidden, so that a field which it fails to describe is noticed."""
    if not isinstance(schema, dict):
        return schema
    copy = {key: closed(value) for key, value in schema.items()}
    return {**copy, "additionalProperties": False} if "required" in schema else copy


def leaves(value: Any, path: str) -> Facts:
    if isinstance(value, dict):
        for key, child in value.items():
            yield from leaves(child, f"{path}.{key}".lstrip("."))
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        for index, child in enumerate(value):
            yield from leaves(child, f"{path}.{index}")
    else:
        yield path, value


def json_facts(file: Path) -> Facts:
    from jsonschema import Draft202012Validator

    schema = json.loads(SCHEMA.read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    results = json.loads(file.read_text(encoding="utf-8"))
    errors = Draft202012Validator(closed(schema)).iter_errors(results)
    yield "schemaErrors", [f"{error.json_path}: {error.message[:200]}" for error in errors]
    yield from leaves(results, "")


def csv_facts(file: Path) -> Facts:
    with file.open(encoding="utf-8-sig", newline="") as text:
        yield from leaves(list(csv.DictReader(text, strict=True)), "rows")
        for name, separator in {"semicolons": ";", "tabs": "\t"}.items():
            text.seek(0)
            yield f"cellsBetween.{name}", [cell for row in csv.reader(text, delimiter=separator) for cell in row]


def xlsx_facts(file: Path) -> Facts:
    from openpyxl import load_workbook

    workbook = load_workbook(file)
    yield "sheets", workbook.sheetnames
    yield "formulas", sum(cell.data_type == "f" for sheet in workbook for row in sheet.iter_rows() for cell in row)
    for sheet in workbook:
        yield f"{sheet.title}.frozen", sheet.freeze_panes
        yield f"{sheet.title}.filter", sheet.auto_filter.ref
        header, *rows = sheet.iter_rows()
        for index, row in enumerate(rows):
            for heading, cell in zip(header, row, strict=True):
                name = f"{sheet.title}.{index}.{heading.value}"
                yield name, cell.value
                yield f"{name}.format", cell.number_format
                yield f"{name}.fill", str(cell.fill.fgColor.rgb)[-6:]


def bcf_facts(file: Path) -> Facts:
    from bcf.bcfxml import load

    archive: Any = load(file)
    yield "version", archive.version.version_id
    yield "topics", len(archive.topics)
    for handler in archive.topics.values():
        topic = handler.topic
        (viewpoint,) = handler.viewpoints.values()
        view = viewpoint.visualization_info
        yield f"{topic.index}.title", topic.title
        yield f"{topic.index}.modified", str(topic.modified_date)
        yield f"{topic.index}.description", topic.description
        parts = view.components
        if parts.selection:
            yield f"{topic.index}.selected", [part.ifc_guid for part in parts.selection.component]
        if parts.visibility.exceptions:
            yield f"{topic.index}.showsAll", parts.visibility.default_visibility
            yield f"{topic.index}.except", [part.ifc_guid for part in parts.visibility.exceptions.component]
        for colour in parts.coloring.color if parts.coloring else []:
            yield f"{topic.index}.{colour.color}", [part.ifc_guid for part in colour.component]
        yield f"{topic.index}.hasCamera", view.perspective_camera is not None
        yield f"{topic.index}.isCut", view.clipping_planes is not None
        yield f"{topic.index}.hasSnapshot", bool(viewpoint.snapshot)


def main() -> None:
    file = Path(sys.argv[1])
    reader = {".json": json_facts, ".csv": csv_facts, ".xlsx": xlsx_facts, ".bcf": bcf_facts}[file.suffix]
    for name, value in reader(file):
        print(f"{name}={json.dumps(value)}")


if __name__ == "__main__":
    main()
