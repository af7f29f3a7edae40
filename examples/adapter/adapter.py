#!/usr/bin/env python3
"""An adapter to copy: xtcekit certify --adapter "python3 adapter.py"

The protocol is at the end of this file, and in docs/adapter-protocol.md. The rest is a small DEM codec that shares
nothing with xtcekit. To certify your own, keep the protocol and have the operations call your system.
"""

from __future__ import annotations

import json
import math
import operator
import struct
import sys
from typing import Any

Json = dict[str, Any]
Samples = dict[str, list[Any]]

CAPABILITIES = [
    "database",
    "encode",
    "decode",
    "encodeCommand",
    "decodeCommand",
    "encodeSequence",
    "calibration",
    "alarms",
    "switching",
]
COMMAND, TELEMETRY = 1, 2
LEVELS = ["advisory", "caution", "warning", "emergency"]
OPERATORS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
FLOATS = {32: ">f", 64: ">d"}
CHARSETS = {"utf8": "utf-8", "utf16": "utf-16-be"}


class Refusal(Exception):
    """A request that the system declines. Any other exception is a crash, and is reported as one."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Refusal(reason)


def number(value: Any) -> float:
    """Long integers, NaN and the infinities arrive as strings."""
    if isinstance(value, str):
        require(value in ("NaN", "Infinity", "-Infinity") or value.lstrip("-").isdigit(), "not a number")
        return int(value) if value[-1].isdigit() else float(value)
    if not isinstance(value, (int, float)):
        raise Refusal("not a number")
    return value


def to_bits(parameter: Json, raw: Any) -> int:
    kind: str = parameter["type"]
    size: int = parameter["bits"]
    if kind in CHARSETS:
        data = raw.encode(CHARSETS[kind])
        require(8 * len(data) <= size, "the text is too long")
        return int.from_bytes(data.ljust(size // 8, b"\0"), "big")
    if kind == "float":
        try:
            return int.from_bytes(struct.pack(FLOATS[size], number(raw)), "big")
        except OverflowError as error:
            raise Refusal("too large for a float") from error
    value = int(raw, 16) if kind == "binary" else number(raw)
    least = -(1 << size - 1) if kind == "signed" else 0
    require(least <= value < least + (1 << size), "out of range")
    return int(value) % (1 << size)


def from_bits(parameter: Json, bits: int) -> Any:
    kind: str = parameter["type"]
    size: int = parameter["bits"]
    data = bits.to_bytes((size + 7) // 8, "big")
    if kind in CHARSETS:
        return data.decode(CHARSETS[kind], "replace").rstrip("\0")
    if kind == "float":
        return struct.unpack(FLOATS[size], data)[0]
    if kind == "binary":
        return data.hex()
    return bits - (bits >> size - 1 << size) if kind == "signed" else bits


def starts(parameter: Json) -> list[int]:
    stride = parameter["bits"] + parameter.get("sampleOffset", 0)
    return [parameter["startBit"] + at * stride for at in range(parameter.get("samples", 1))]


def in_force(parameter: Json, key: str, raw: Samples) -> Json | None:
    """The first calibrator or alarm set whose comparisons all hold, else the default."""
    for candidate in parameter.get(key + "Sets", []):
        if all(OPERATORS[c["operator"]](raw[c["parameter"]][0], c["value"]) for c in candidate["when"]):
            chosen: Json = candidate[key]
            return chosen
    return parameter.get(key)


def curve(calibrator: Json, direction: str, x: float) -> float | None:
    """None outside the line segments."""
    terms: list[Any] = calibrator[direction]
    if calibrator["kind"] == "polynomial":
        total: float = sum(coefficient * x**exponent for exponent, coefficient in enumerate(terms))
        return total
    for (x0, y0), (x1, y1) in zip(terms, terms[1:]):
        if x0 <= x <= x1:
            return float(y0 + (x - x0) * (y1 - y0) / (x1 - x0))
    return None


def to_eng(calibrator: Json | None, raw: Any) -> Any:
    if calibrator and calibrator["kind"] == "enumeration":
        return next((state["label"] for state in calibrator["states"] if state["value"] == raw), None)
    return curve(calibrator, "toEng", raw) if calibrator else raw


def to_raw(parameter: Json, calibrator: Json | None, eng: Any) -> Any:
    if not calibrator:
        return eng
    if calibrator["kind"] == "enumeration":
        values = [state["value"] for state in calibrator["states"] if state["label"].lower() == str(eng).lower()]
        require(values, "no such label")
        return values[0]
    raw = curve(calibrator, "toRaw", number(eng))
    if raw is None:
        raise Refusal("outside the line segments")
    return raw if parameter["type"] == "float" else int(math.copysign(math.floor(abs(raw) + 0.5), raw))


def check_limits(limits: Json, raw: Any, eng: Any) -> None:
    value = number(raw if limits.get("encoded") else eng)
    inside = limits.get("low", -math.inf) <= value <= limits.get("high", math.inf)
    require(inside != (limits.get("limitType") == "exclusive"), "forbidden by its limits")


def violations(alarm: Json, eng: Any) -> list[str]:
    levels = [state["level"] for state in alarm.get("states", []) if state["label"] == eng]
    for limit in alarm.get("limits", []):
        low, high = limit.get("low", -math.inf), limit.get("high", math.inf)
        if low <= eng <= high if alarm.get("limitType") == "exclusive" else eng <= low or eng >= high:
            levels.append(limit["level"])
    return levels


def topic(message: Json, kind: int) -> int:
    return int(message["system"] << 21 | kind << 16 | message["contentId"])


def encode(message: Json, kind: int, given_raw: Json, given_eng: Json) -> str:
    parameters = message["parameters"]
    require({*given_raw, *given_eng} <= {p["name"] for p in parameters if "fixed" not in p}, "an unknown or fixed name")
    size = (max((starts(p)[-1] + p["bits"] for p in parameters), default=0) + 7) // 8
    raw: Samples = {}
    content = 0
    # A switch is never switched itself, so the others come first.
    for parameter in sorted(parameters, key=lambda p: "calibratorSets" in p):
        name = parameter["name"]
        value = parameter.get("fixed", given_raw.get(name, given_eng.get(name, parameter.get("default"))))
        require(value is not None, f"{name} has no value")
        samples = value if isinstance(value, list) else [value]
        require(len(samples) == len(starts(parameter)), f"{name} has the wrong number of samples")
        calibrator = None if name in given_raw else in_force(parameter, "calibrator", raw)
        raw[name] = [to_raw(parameter, calibrator, sample) for sample in samples]
        if "limits" in parameter:
            check_limits(parameter["limits"], raw[name][0], samples[0])
        for start, sample in zip(starts(parameter), raw[name]):
            content |= to_bits(parameter, sample) << 8 * size - start - parameter["bits"]
    map_id = bytes.fromhex(message["contentMapId"])
    header = struct.pack(">HHI6xH", 16 + len(map_id) + size, len(map_id) << 6, topic(message, kind), 1)
    return (header + map_id + content.to_bytes(size, "big")).hex()


def extract(messages: list[Json], kind: int, data: bytes) -> tuple[Json, Samples]:
    """The message's definition, and each parameter's samples."""
    require(len(data) >= 16, "shorter than a header")
    _, flags, found = struct.unpack_from(">HHI", data)
    end = 16 + (flags >> 6 & 15)
    matches = [m for m in messages if topic(m, kind) == found and bytes.fromhex(m["contentMapId"]) == data[16:end]]
    require(matches, "an unknown topic")
    content, size, raw = int.from_bytes(data[end:], "big"), 8 * (len(data) - end), {}
    for parameter in matches[0]["parameters"]:
        bits = parameter["bits"]
        require(starts(parameter)[-1] + bits <= size, "the message is too short")
        raw[parameter["name"]] = [
            from_bits(parameter, (content >> size - start - bits) % (1 << bits)) for start in starts(parameter)
        ]
    return matches[0], raw


def as_json(samples: list[Any]) -> Any:
    def one(value: Any) -> Any:
        if isinstance(value, float) and not math.isfinite(value):
            return json.dumps(value)
        return str(value) if isinstance(value, int) and abs(value) >= 1 << 53 else value

    return [one(sample) for sample in samples] if len(samples) > 1 else one(samples[0])


class System:
    def __init__(self) -> None:
        self.database: dict[str, list[Json]] = {}
        self.counts: dict[str, int] = {}
        self.previous: Json = {}

    def named(self, side: str, name: str) -> Json:
        found = [item for item in self.database.get(side, []) if item["name"] == name]
        require(found, f"nothing is named {name}")
        return found[0]

    def command(self, name: str, arguments: Json) -> str:
        return encode(self.named("commands", name), COMMAND, {}, arguments)

    def watch(self, name: str, alarm: Json, samples: list[Any], reply: Json) -> None:
        raised: list[str] = []
        for eng in (sample for sample in samples if sample is not None):
            levels = violations(alarm, eng)
            self.counts[name] = self.counts.get(name, 0) + 1 if levels else 0
            raised += levels if self.counts[name] >= alarm.get("triggerCount", 1) else []
            if name in self.previous and not isinstance(eng, str):
                change = eng - self.previous[name]
                if change <= alarm.get("negativeDelta", -math.inf) or change >= alarm.get("positiveDelta", math.inf):
                    reply["changeAlarms"].append(name)
            self.previous[name] = eng
        if raised:
            reply["alarms"][name] = max(raised, key=LEVELS.index)

    def decode(self, side: str, kind: int, data: str) -> Json:
        message, raw = extract(self.database.get(side, []), kind, bytes.fromhex(data))
        reply: Json = {"container": message["name"], "raw": {}, "eng": {}, "alarms": {}, "changeAlarms": []}
        for parameter in message["parameters"]:
            name = parameter["name"]
            eng = [to_eng(in_force(parameter, "calibrator", raw), sample) for sample in raw[name]]
            reply["raw"][name], reply["eng"][name] = as_json(raw[name]), as_json(eng)
            self.watch(name, in_force(parameter, "alarm", raw) or {}, eng, reply)
        return reply

    def answer(self, request: Json) -> Json:
        op = request["op"]
        if op == "hello":
            return {"protocol": 1, "name": "Example adapter", "version": "1.0", "capabilities": CAPABILITIES}
        if op in ("load", "reset"):
            self.database = request.get("database", {}) if op == "load" else self.database
            self.counts, self.previous = {}, {}
            return {}
        if op == "encode":
            message = self.named("telemetry", request["container"])
            return {"bytes": encode(message, TELEMETRY, request.get("raw", {}), request.get("eng", {}))}
        if op == "decode":
            return self.decode("telemetry", TELEMETRY, request["bytes"])
        if op == "encodeCommand":
            return {"bytes": self.command(request["name"], request["arguments"])}
        if op == "decodeCommand":
            return self.decode("commands", COMMAND, request["bytes"])
        if op == "encodeSequence":
            steps = self.named("sequences", request["name"])["steps"]
            return {"messages": [self.command(step["command"], step["arguments"]) for step in steps]}
        return {"unsupported": op}


def main() -> None:
    system = System()
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            reply = system.answer(request)
        except Refusal as refusal:
            reply = {"error": str(refusal)}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
