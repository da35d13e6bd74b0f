"""The keywords that the calls share. They are the command line's flags, with underscores."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict

from ._errors import number, suggestion

Node: TypeAlias = Any
"""Any hashable. Results hold the very objects that the graph did."""

FilePath: TypeAlias = str | os.PathLike[str]


class Reading(TypedDict, total=False):
    """How to read a graph. For a file, whatever is left out is guessed.

    Attributes:
        directed, undirected: Whether word travels one way along a tie, or both.
        reverse: Word travels from the second of each pair to the first.
        probability: A number for every tie, the name of an edge attribute or column, or a rule:
            "auto", "column", "wc", "share", "tries:P" or "trivalency".
        source_column, target_column, probability_column, weight_column: Columns of a table or a
            file, or edge attributes.
        nodes: The path of a table of people. This and the rest are for files only.
    """

    directed: bool | None
    undirected: bool | None
    reverse: bool | None
    probability: float | str | None
    source_column: str | int | None
    target_column: str | int | Sequence[str | int] | None
    probability_column: str | int | None
    weight_column: str | int | None
    nodes: FilePath | None
    ties: str | Sequence[str] | None
    layout: Literal["edges", "lists", "matrix"] | None
    sheet: str | None
    author_column: str | int | None
    kind_column: str | int | None
    name_separator: str | None
    nobody: str | Sequence[str] | None
    header: bool | None
    count_line: bool | None
    separator: str | None
    encoding: str | None


class Spreading(Reading, total=False):
    """The part of `Settings` that says how word spreads."""

    model: Literal["cascade", "ic", "threshold", "lt"] | None
    strength: float | tuple[float, float] | None
    true_threshold: float | None
    worth: Mapping[Node, float] | None
    active: Iterable[Node] | None
    rng: int | None
    progress: bool | None


class Settings(Spreading, total=False):
    """The keywords of a problem, beside those of `Reading`. None is the same as leaving one out.

    Attributes:
        model: "cascade" (or "ic"), the default, or "threshold" (or "lt").
        strength: A factor on every probability, or (low, high) if it is unknown.
        true_strength, true_threshold: What every world has, though no policy is told.
        targets: Who can be paid: {node: fee}, a list of nodes, or the path of a table.
        top, lambda_, cost, pick: Targets with made-up fees, as in the paper's experiments.
        fee: One fee for every target. If nothing else names the targets, everyone is one.
        value, worth: What a person is worth, and {node: worth} for those who differ.
        active: Those who are on board already.
        budget, at_most, rounds: The most money, people and batches of payments. If nothing names
            targets or fees, `at_most` makes everyone a target, for free.
        epsilon, floor, dynamic_floor, samples: How exactly the policies estimate.
        rng: The random seed, 0 unless it is given.
        progress: False hides the bar that work of more than a second shows.
    """

    true_strength: float | None
    targets: Mapping[Node, float] | Iterable[Node] | FilePath | None
    top: int | None
    lambda_: float | None
    cost: Literal["degree", "uniform", "random"] | None
    pick: Literal["nsg", "ndg"] | None
    fee: float | None
    value: float | None
    budget: float | None
    at_most: int | None
    rounds: int | None
    epsilon: float | None
    floor: float | None
    dynamic_floor: bool | None
    samples: int | None


_OTHER_NAMES = {"seed": "rng", "random_state": "rng", "k": "at_most", "p": "probability"}


def given(call: str, settings: Mapping[str, Any], kind: type) -> dict[str, Any]:
    """Those of `settings` that say something. It refuses a keyword that `kind` lacks."""
    known = kind.__annotations__
    for key in settings:
        if key not in known:
            hint = suggestion(_OTHER_NAMES.get(key, key), known)
            raise TypeError(f"{call}() has no setting {key!r}.{hint}")
    return {key: value for key, value in settings.items() if value is not None}


Rule: TypeAlias = str | dict[str, float]


def probability_rule(settings: Mapping[str, Any]) -> tuple[Rule, Any]:
    """The set-up's rule, and the attribute or column that was named for it, if one was."""
    asked, column = settings.get("probability", "auto"), settings.get("probability_column")
    rule: Rule
    if not isinstance(asked, str):
        rule = {"constant": number("probability", asked)}
    elif asked.startswith("tries:"):
        try:
            rule = {"tries": number("probability", float(asked.removeprefix("tries:")))}
        except ValueError:
            raise ValueError(f"the P of 'tries:P' is a number from 0 to 1, not {asked!r}") from None
    elif asked in ("auto", "column", "wc", "share", "trivalency"):
        rule = asked
    elif column is None:
        return "column", asked
    else:
        raise ValueError("probability and probability_column both name a column: drop one")
    if column is not None and rule not in ("auto", "column"):
        raise ValueError("probability_column has no use under that probability: drop one of them")
    return rule, column


def uses_weights(rule: Rule) -> bool:
    return rule == "share" or (isinstance(rule, dict) and "tries" in rule)
