"""Policies, lists of seeds and functions, as the compiled module takes them."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from . import _native
from ._errors import brief, several, text
from ._settings import Node
from ._state import Stage, State

Policy: TypeAlias = str | Iterable[Node] | os.PathLike[str] | Callable[[State], Any]
Policies: TypeAlias = Mapping[str, Policy] | Iterable[Policy] | Policy
Player: TypeAlias = list[int] | str | Callable[[_native.State], list[int] | str] | None

_MOST_SEEDS_IN_A_NAME = 3


@dataclass
class Contestant:
    name: str
    """What the user calls it."""
    key: str
    """What the engine calls it."""
    player: Player
    """None for a built-in policy, and JSON for a scenario's seed set, which may have rounds."""

    @property
    def native(self) -> tuple[str, Player]:
        return self.key, self.player


def _player(function: Callable[[State], Any], stage: Stage) -> Player:
    """It gives the numbers of those to pay, or why the move cannot be made."""
    network = stage.network
    numbers, has = network._numbers, network._has

    def choose(native: _native.State) -> list[int] | str:
        move = function(State(native, stage))
        if move is None:
            return []
        # A tuple may be one node, as in a grid.
        if has(move):
            return [numbers[move]]
        is_round = isinstance(move, Iterable) and not isinstance(move, (str, bytes))
        nodes = list(move) if is_round else [move]
        if isinstance(move, tuple) and nodes and not any(map(has, nodes)):
            nodes = [move]
        for node in nodes:
            if not has(node):
                return f"cannot pay {brief(node)}, as {network._lack(node)}"
        return [numbers[node] for node in nodes]

    return choose


def contestant_of(policy: Any, stage: Stage, name: str | None = None) -> Contestant:
    if isinstance(policy, str):
        if stage.network._has(policy):
            try:
                _native.policy_name(policy)
            except ValueError as error:
                raise ValueError(f"{error}. To pay {policy!r}, put it in a list of seeds") from None
        return Contestant(name or policy, _native.policy_name(policy), None)
    player: Player
    if callable(policy):
        player, usual = _player(policy, stage), getattr(policy, "__name__", type(policy).__name__)
    elif isinstance(policy, (Iterable, os.PathLike)):
        player = stage.network._numbers_of("a list of seeds", policy)
        names = [str(stage.nodes[seed]) for seed in player[:_MOST_SEEDS_IN_A_NAME]]
        more = len(player) - len(names)
        usual = (", ".join(names) + (f" and {more} more" if more else "")).strip() or "nobody"
        if isinstance(policy, os.PathLike):
            usual = Path(policy).stem
    else:
        raise TypeError(f"a policy is a name, a list of seeds or a function, not {brief(policy)}")
    name = name or usual
    return Contestant(name, name.encode(errors="backslashreplace").decode(), player)


def contestants_of(policies: Any, stage: Stage) -> list[Contestant]:
    if isinstance(policies, Mapping):
        for name in policies:
            if not text("a policy's name", name).strip():
                raise ValueError("a policy's name must not be blank")
        field = [contestant_of(policy, stage, name) for name, policy in policies.items()]
    elif isinstance(policies, (str, os.PathLike)) or callable(policies):
        field = [contestant_of(policies, stage)]
    else:
        field = [contestant_of(policy, stage) for policy in several("policies", policies)]
    if not field:
        raise ValueError("choose at least one policy to compare")

    names = [one.name for one in field]
    for name in names:
        if names.count(name) > 1:
            raise ValueError(f"two policies are called {name!r}: name them, in a dict")
    built_in = {one.key for one in field if one.player is None}
    for one in field:
        if one.player is not None and one.key in built_in:
            one.key += " (yours)"
    return field
