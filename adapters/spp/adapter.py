"""space_packet_parser behind xtcekit's adapter protocol. The parser does all the decoding: this only carries values."""

import argparse
import base64
import io
import json
import math
import sys
import warnings
from collections.abc import Callable
from importlib.metadata import version
from typing import Any
from xml.etree import ElementTree

from space_packet_parser import SpacePacket, XtcePacketDefinition  # type: ignore[import-untyped]
from space_packet_parser.common import BoolParameter  # type: ignore[import-untyped]

Json = dict[str, Any]
SourcePath = list[str | int]

DEFAULT_ROOT = "CCSDSPacket"
MAX_EXACT_INTEGER = 2**53 - 1


class Refusal(Exception):
    """The parser declines a request. Any other exception is a fault of the adapter, and stops it."""


def find_source_paths(document: bytes, tag: str) -> dict[str, SourcePath]:
    """The spp dialect gives each sample and each layout a name of its own, and its source's name as an alias."""
    paths = {}
    for item in ElementTree.fromstring(document).iterfind(f".//{{*}}{tag}"):
        alias = item.find("{*}AliasSet/{*}Alias[@nameSpace='xtcekit']")
        if alias is not None:
            paths[item.attrib["name"]] = json.loads(alias.attrib["alias"])
    return paths


def to_json(value: object) -> object:
    if isinstance(value, BoolParameter):
        return bool(value)
    if isinstance(value, bytes):
        return value.hex()
    if isinstance(value, int) and abs(value) > MAX_EXACT_INTEGER:
        return str(int(value))
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def put_at_path(tree: dict[str | int, Any], path: SourcePath, value: object) -> None:
    for step in path[:-1]:
        tree = tree.setdefault(step, {})
    tree[path[-1]] = value


def make_lists(tree: object) -> object:
    """Turns each level that is keyed by index into a list."""
    if not isinstance(tree, dict):
        return tree
    if tree and all(isinstance(key, int) for key in tree):
        return [make_lists(tree.get(index)) for index in range(max(tree) + 1)]
    return {key: make_lists(value) for key, value in tree.items()}


class Definition:
    """One XTCE file, as the parser has loaded it."""

    def __init__(self, document: bytes, root: str) -> None:
        try:
            self.parser = XtcePacketDefinition.from_xtce(io.BytesIO(document), root_container_name=root)
        except Exception as error:
            raise Refusal(repr(error)) from error
        self.parameter_paths = find_source_paths(document, "Parameter")
        self.container_paths = find_source_paths(document, "SequenceContainer")
        self.last_container = root
        for name, container in self.parser.containers.items():
            container.parse = self.watch(name, container.parse)

    def watch(self, name: str, parse: Callable[[SpacePacket], None]) -> Callable[[SpacePacket], None]:
        """The parser does not say which container a packet was. It is the last that finished."""

        def parse_and_note(packet: SpacePacket) -> None:
            parse(packet)
            self.last_container = name

        return parse_and_note

    def decode(self, data: bytes) -> Json:
        try:
            packet = self.parser.parse_bytes(data)
        except Exception as error:
            raise Refusal(repr(error)[:500]) from error
        raws: dict[str | int, Any] = {}
        engs: dict[str | int, Any] = {}
        for name, value in packet.items():
            path = self.parameter_paths.get(name, [name])
            # The parser keeps text's bytes as its raw value, and the protocol wants the text.
            is_text = isinstance(value.raw_value, bytes) and isinstance(value, str)
            raw = to_json(value if is_text else value.raw_value)
            eng = to_json(value)
            put_at_path(raws, path, raw)
            put_at_path(engs, path, None if eng == "NaN" and raw != "NaN" and isinstance(value, float) else eng)
        container = self.container_paths.get(self.last_container, [self.last_container])[0]
        return {"container": container, "raw": make_lists(raws), "eng": make_lists(engs)}


class Adapter:
    def __init__(self, root: str) -> None:
        self.root = root
        self.definition: Definition | None = None

    def hello(self, _request: Json) -> Json:
        return {
            "protocol": 1,
            "name": "space_packet_parser",
            "version": version("space_packet_parser"),
            "capabilities": ["source", "decode", "calibration", "switching"],
            "dialect": "spp",
        }

    def load(self, request: Json) -> Json:
        self.definition = None
        source = request.get("source", {})
        if source.get("format") != "xtce" or len(source.get("files", [])) != 1:
            return {"unsupported": "space_packet_parser loads one XTCE file"}
        self.definition = Definition(base64.b64decode(source["files"][0]["base64"]), request.get("root", self.root))
        return {}

    def reset(self, _request: Json) -> Json:
        """The parser keeps nothing from one packet to the next."""
        return {}

    def decode(self, request: Json) -> Json:
        if self.definition is None:
            raise Refusal("no database is loaded")
        return self.definition.decode(bytes.fromhex(request["bytes"]))

    def answer(self, request: Json) -> Json:
        operations = {"hello": self.hello, "load": self.load, "reset": self.reset, "decode": self.decode}
        if request["op"] not in operations:
            return {"unsupported": "space_packet_parser only decodes telemetry"}
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                reply = operations[request["op"]](request)
            except Refusal as refusal:
                reply = {"error": str(refusal)}
        if caught:
            reply["warnings"] = [str(warning.message) for warning in caught]
        return reply


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--root", default=DEFAULT_ROOT, help="the container that packets start from")
    adapter = Adapter(options.parse_args().root)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **adapter.answer(request)}), flush=True)


if __name__ == "__main__":
    main()
