"""Speaks IfcGeomServer's protocol on standard input and output, with the ifcopenshell package as the engine.

A message is its type, its payload's length and the payload. Numbers are little-endian. Like IfcGeomServer, this sends
local coordinates and a placement matrix, which together give world coordinates in the file's length unit.
"""

import os
import re
import struct
import sys
from enum import IntEnum
from pathlib import Path
from typing import Any, BinaryIO

try:
    import ifcopenshell
    import ifcopenshell.geom
except ImportError as missing:
    sys.exit(f"{sys.executable} cannot load ifcopenshell ({missing}). Install it with: pip install ifcopenshell")

MOST_THREADS = 4
DEFLECTION_M = 0.002
# How a schema's name starts, and the release to read it as. The first that fits counts.
RELEASES = [(b"IFC4X3", b"IFC4X3_ADD2"), (b"IFC4", b"IFC4"), (b"IFC2X4", b"IFC4"), (b"IFC2X", b"IFC2X3")]


class Message(IntEnum):
    HELLO = 0xFF00
    IFC_MODEL = 0xFF01
    GET = 0xFF02
    ENTITY = 0xFF03
    MORE = 0xFF04
    NEXT = 0xFF05
    BYE = 0xFF06
    GET_LOG = 0xFF07
    LOG = 0xFF08


def int32(value: int) -> bytes:
    return struct.pack("<i", value)


def blob(data: bytes) -> bytes:
    return int32(len(data)) + data + bytes(-len(data) % 4)


def with_known_schema(step: bytes) -> bytes:
    """The package refuses drafts and old releases by name, though their geometry is that of a release it knows."""

    def nearest(found: re.Match[bytes]) -> bytes:
        name = found[2].upper()
        release = next((known for start, known in RELEASES if name.startswith(start)), name)
        return found[1] + release

    return re.sub(rb"(FILE_SCHEMA\s*\(\s*\(\s*')([^']*)", nearest, step, count=1)


def open_model(step: bytes) -> Any:
    # From a file, as the package takes a model in memory only as Unicode. Whoever started us removes the folder.
    path = Path(__file__).with_name("model.ifc")
    path.write_bytes(with_known_schema(step))
    try:
        return ifcopenshell.open(str(path))
    except (ifcopenshell.Error, OSError) as refusal:
        sys.exit(f"It cannot read this model: {refusal}")


def units_per_metre(model: Any) -> float:
    """As the mesher reads the file's unit, found by meshing a cube: not every release reports it."""
    side = 1000.0
    origin = model.create_entity("IfcCartesianPoint", (0.0, 0.0, 0.0))
    cube = model.create_entity("IfcBlock", model.create_entity("IfcAxis2Placement3D", origin), side, side, side)
    mesh: Any = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), cube)
    return side / float(max(mesh.verts) - min(mesh.verts))


def open_iterator(model: Any) -> Any:
    """It works in metres. Asked to convert back, releases 0.8 convert the points but not the translations."""
    settings = ifcopenshell.geom.settings()
    settings.set("mesher-linear-deflection", DEFLECTION_M)
    return ifcopenshell.geom.iterator(settings, model, min(MOST_THREADS, os.cpu_count() or 1))


def entity(shape: Any, scale: float) -> bytes:
    """Leaves out normals and colours, which Raincheck does not use."""
    by_column = shape.transformation.matrix
    by_row = [scale * by_column[4 * column + row] for row in range(3) for column in range(4)] + [0, 0, 0, 1]
    return b"".join(
        [
            int32(shape.id),
            blob(shape.guid.encode(errors="replace")),
            blob(b""),
            blob(shape.type.encode()),
            int32(shape.parent_id),
            blob(struct.pack("<16d", *by_row)),
            int32(0),
            blob(shape.geometry.verts_buffer),
            blob(b""),
            blob(shape.geometry.faces_buffer),
            blob(b""),
            blob(b""),
        ]
    )


def serve(requests: BinaryIO, replies: BinaryIO) -> None:
    """Messages that need no answer, such as settings, are ignored."""

    def reply(kind: Message, payload: bytes) -> None:
        replies.write(int32(kind) + int32(len(payload)) + payload)
        replies.flush()

    reply(Message.HELLO, blob(f"IfcOpenShell-{ifcopenshell.version}".encode()))
    iterator: Any = None
    scale = 1.0
    while len(header := requests.read(8)) == 8:
        kind, length = struct.unpack("<ii", header)
        payload = requests.read(length)
        if kind == Message.IFC_MODEL:
            (size,) = struct.unpack_from("<i", payload)
            # The iterator does not keep its model alive.
            model = open_model(payload[4 : 4 + size])
            scale = units_per_metre(model)
            iterator = open_iterator(model)
            reply(Message.MORE, int32(bool(iterator.initialize())))
        elif kind == Message.GET:
            reply(Message.ENTITY, entity(iterator.get(), scale))
        elif kind == Message.NEXT:
            reply(Message.MORE, int32(bool(iterator.next())))
        elif kind == Message.GET_LOG:
            reply(Message.LOG, blob(b""))
        elif kind == Message.BYE:
            reply(Message.BYE, b"")
            # Freeing a large model would outlast the two seconds that the client allows.
            os._exit(0)


def main() -> None:
    # Whatever the library prints must not land between our messages.
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as replies:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        serve(sys.stdin.buffer, replies)


if __name__ == "__main__":
    main()
