"""Warnings, and the checks that name what is wrong with a value."""

import difflib
import importlib
import math
import operator
import reprlib
import sys
import warnings
from collections.abc import Collection, Iterable, Mapping
from typing import Any

_shortener = reprlib.Repr()
_shortener.maxstring = _shortener.maxother = 60
brief = _shortener.repr


class DoubtWarning(UserWarning):
    """Something in a file would change the graph, and only its owner can settle it."""


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Warns at the caller's own line, however deep in the package this is."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def note_world(error: BaseException, name: str, world: int) -> None:
    """The compiled module calls this on the exception of a user's function."""
    note = f"Raised by the policy {name}, in world {world}."
    if sys.version_info >= (3, 11):
        error.add_note(note)
    else:
        # Python 3.10 prints no notes.
        vars(error).setdefault("__notes__", []).append(note)
        print(note, file=sys.stderr)


def need(module: str, purpose: str) -> None:
    """Says what to install where an optional package is missing."""
    try:
        importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"{purpose} needs {module}: pip install {module}") from error


def suggestion(word: str, known: Iterable[str]) -> str:
    near = difflib.get_close_matches(word, list(known), n=1)
    return f" Did you mean {near[0]!r}?" if near else ""


def whole(name: str, value: Any, least: int = 0, bits: int = 32) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be a whole number, not {brief(value)}")
    if not least <= value < 2**bits:
        raise ValueError(f"{name} is {value}, but must be from {least} to {2**bits - 1}")
    return operator.index(value)


def number(name: str, value: Any) -> float:
    if isinstance(value, (bool, str, bytes)) or not hasattr(value, "__float__"):
        raise TypeError(f"{name} must be a number, not {brief(value)}")
    try:
        found = float(value)
    except OverflowError:
        found = math.inf
    if not math.isfinite(found):
        raise ValueError(f"{name} must be a finite number, not {brief(value)}")
    return found


def flag(name: str, value: Any) -> bool:
    if type(value).__name__ not in ("bool", "bool_"):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return bool(value)


def text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {brief(value)}")
    return value


def one_of(name: str, value: Any, choices: Collection[str]) -> str:
    if text(name, value) not in choices:
        raise ValueError(f"{name} is {value!r}, but must be one of: {', '.join(choices)}")
    return str(value)


def several(name: str, values: Any) -> list[Any]:
    """A string would be taken letter by letter, so it is no list."""
    if isinstance(values, (str, bytes, Mapping)) or not isinstance(values, Iterable):
        raise TypeError(f"{name} must be a list, not {brief(values)}")
    return list(values)
