"""`read`: a graph in any form, as a `Network`."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from ._edges import from_memory
from ._errors import flag
from ._files import from_file
from ._network import Network
from ._settings import FilePath, Reading, given, probability_rule

if TYPE_CHECKING:
    from typing_extensions import Unpack

Graph: TypeAlias = Network | FilePath | Iterable[Any]


def read(graph: Graph, **reading: Unpack[Reading]) -> Network:
    """Converts a graph once, for many calls. The graph itself is never changed.

    Args:
        graph: A networkx graph of any class, a pandas edge list, pairs, triples whose third is a
            probability, or the path of a file. Any hashable is a node.
        **reading: See `Reading`. Pairs and tables are directed unless `undirected` is True.

    Warns:
        DoubtWarning: For each thing about a file that only its owner can settle.

    >>> import seedwise as sw
    >>> sw.read([(1, "1"), ("1", (0, 0))], undirected=True).nodes
    (1, '1', (0, 0))
    """
    settings = given("read", reading, Reading)
    network = copy.copy(network_of(graph, settings))
    if "probability" in settings:
        network._setup = {**network._setup, "probability": probability_rule(settings)[0]}
    return network


def network_of(graph: Graph, settings: Mapping[str, Any]) -> Network:
    reading = {key: value for key, value in settings.items() if key in Reading.__annotations__}
    if isinstance(graph, Network):
        is_rule = probability_rule(reading)[1] is None
        for key in reading:
            if key != "probability" or not is_rule:
                raise ValueError(f"this graph has been read already: give that {key} to read()")
        return graph
    if "undirected" in reading:
        directed = not flag("undirected", reading.pop("undirected"))
        if reading.setdefault("directed", directed) != directed:
            raise ValueError("directed and undirected contradict each other: drop one of them")
    for key in ("directed", "reverse", "header", "count_line"):
        if key in reading:
            reading[key] = flag(key, reading[key])
    if isinstance(graph, (str, os.PathLike)):
        return from_file(graph, reading)
    return from_memory(graph, reading)
