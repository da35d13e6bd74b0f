"""Graphs in files, through the core's reader."""

import json
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from . import _native
from ._errors import DoubtWarning, brief, one_of, several, text, warn, whole
from ._network import Network
from ._settings import FilePath, probability_rule, uses_weights

# The reader's options, by the keywords that set them.
_AS_GIVEN = {key: key for key in ("directed", "reverse", "header", "count_line")}
_TEXTS = {"sheet": "sheet", "encoding": "encoding"}
_COLUMNS = {"source_column": "source", "author_column": "author", "kind_column": "kind_column"}
_LISTS = {"ties": "kinds", "nobody": "nobody"}
_MARKS = {"separator": "separator", "name_separator": "mark"}


def _column(key: str, value: Any) -> str:
    return value if isinstance(value, str) else str(whole(key, value, least=1))


def _mark(key: str, value: Any) -> str:
    mark = {"tab": "\t", "space": " ", "newline": "\n"}.get(text(key, value), value)
    if len(mark) != 1:
        raise ValueError(f"{key} must be one character, not {brief(value)}")
    return str(mark)


def _words(key: str, value: Any) -> list[str]:
    words = [value] if isinstance(value, str) else several(key, value)
    return [word for word in words if text(key, word)]


def _options(reading: Mapping[str, Any]) -> dict[str, Any]:
    options: dict[str, Any] = {}
    kinds: list[tuple[dict[str, str], Callable[[str, Any], Any]]] = [
        (_AS_GIVEN, lambda _, value: value),
        (_TEXTS, text),
        (_COLUMNS, _column),
        (_LISTS, _words),
        (_MARKS, _mark),
    ]
    for names, check in kinds:
        options |= {names[key]: check(key, reading[key]) for key in names if key in reading}
    if "layout" in reading:
        options["layout"] = one_of("layout", reading["layout"], ("edges", "lists", "matrix"))
    targets = reading.get("target_column", [])
    if listed := targets if isinstance(targets, (list, tuple)) else [targets]:
        options["target"], *options["more_targets"] = (
            _column("target_column", target) for target in listed
        )

    rule, column = probability_rule(reading)
    if column is not None:
        options["probability"] = {"column": _column("probability_column", column)}
    elif rule != "auto":
        options["probability"] = "required" if rule == "column" else "ignore"
    if "weight_column" in reading:
        options["weight"] = {"column": _column("weight_column", reading["weight_column"])}
    elif uses_weights(rule):
        options["weight"] = "required"
    return options


def _keywords(options: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords that give these options."""
    names = _AS_GIVEN | _TEXTS | _COLUMNS | _LISTS | _MARKS | {"layout": "layout"}
    found = {key: options.get(name) for key, name in names.items()}
    found |= {key: found[key] or None for key in ("reverse", "ties")}
    more = options.get("more_targets")
    found["target_column"] = [options["target"], *more] if more else options.get("target")
    for name in ("probability", "weight"):
        if isinstance(options.get(name), dict):
            found[f"{name}_column"] = options[name]["column"]
    if options.get("probability") == "ignore":
        found["probability"] = "wc"
    return {key: value for key, value in found.items() if value is not None}


def _offers(alternatives: list[dict[str, Any]], options: Mapping[str, Any]) -> str:
    """A line of keywords for each other reading."""
    had, lines = _keywords(options), ""
    for way in alternatives:
        wanted = _keywords(way["options"]).items()
        new = ", ".join(f"{key}={value!r}" for key, value in wanted if had.get(key) != value)
        lines += f"\n  {new}  # {way['description']}"
    return lines and f"\nTo choose a reading, add:{lines}"


def from_file(path: FilePath, reading: Mapping[str, Any]) -> Network:
    options, name = _options(reading), os.fspath(path)
    if not isinstance(reading.get("nodes", ""), (str, os.PathLike)):
        raise TypeError("nodes is the path of a table. In memory, use targets, worth and active")
    people = Path(reading["nodes"]).read_bytes() if "nodes" in reading else None
    title = Path(path).name.encode(errors="replace").decode()
    native, answer = _native.read_file(title, Path(path).read_bytes(), json.dumps(options), people)
    found = json.loads(answer)
    if native is None:
        raise ValueError(f"{name}: {found['refusal']}{_offers(found['alternatives'], options)}")

    network = Network(native, native.labels(), found["title"])
    network._setup, network._has_targets = found["setup"], found["has_targets"]
    if reading.get("reverse"):
        network._setup["forced"] = []
    # A table of people may have added some.
    if len(found["layout"] or ()) == 2 * len(network.nodes):
        network._layout = found["layout"]
    network.notices = tuple(found["notices"])
    network.doubts = tuple(
        doubt["message"] + _offers(doubt["alternatives"], options) for doubt in found["doubts"]
    )
    for doubt in network.doubts:
        warn(f"{name}: {doubt}", DoubtWarning)
    return network
