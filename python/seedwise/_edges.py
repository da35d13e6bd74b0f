"""Graphs in memory: networkx graphs, pandas edge lists, and pairs or triples."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from . import _native
from ._errors import brief, number
from ._network import Network, labels_of
from ._settings import Node, probability_rule, uses_weights

_FOR_ALL = {"directed", "reverse", "probability", "probability_column", "weight_column"}
_FOR_TABLES = {"source_column", "target_column"}
_HIGHEST_WEIGHT = 1e18


@dataclass
class _Edges:
    tails: Sequence[Node]
    heads: Sequence[Node]
    column: Callable[[Any], list[Any] | None]
    """Each edge's value under a name, or None where no edge has one."""
    nodes: Iterable[Node] = ()
    directed: bool = True


def _is_instance(graph: Any, module: str, name: str) -> bool:
    """Whoever has such an object has imported its module, so this need not."""
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def _attributes(data: Sequence[Mapping[Any, Any]]) -> Callable[[Any], list[Any] | None]:
    def column(name: Any) -> list[Any] | None:
        return [one.get(name) for one in data] if any(name in one for one in data) else None

    return column


def _of_networkx(graph: Any, reading: Mapping[str, Any]) -> _Edges:
    if reading.get("directed") and not graph.is_directed():
        raise ValueError("an undirected networkx graph has no directions: use a DiGraph")
    tails, heads, data = [], [], []
    if graph.is_directed() and not graph.is_multigraph():
        # Here the lists hold each edge once, and are several times as quick to read.
        for tail, neighbours in graph.adjacency():
            tails += [tail] * len(neighbours)
            heads += neighbours
            data += neighbours.values()
    else:
        for tail, head, attributes in graph.edges(data=True):
            tails.append(tail)
            heads.append(head)
            data.append(attributes)
    return _Edges(tails, heads, _attributes(data), graph, graph.is_directed())


def _of_table(table: Any, reading: Mapping[str, Any]) -> _Edges:
    headings = list(table.columns)

    def place_of(name: Any) -> int | None:
        if name in headings:
            return headings.index(name)
        folded = [str(heading).lower() for heading in headings]
        return folded.index(name) if name in folded else None

    def column(name: Any) -> list[Any] | None:
        place = place_of(name)
        return None if place is None else list(table.iloc[:, place].tolist())

    def end(key: str, usual: tuple[str, ...]) -> int | None:
        if key in reading and place_of(reading[key]) is None:
            raise ValueError(f"the table has no column {reading[key]!r}: it has {brief(headings)}")
        places = map(place_of, [reading[key]] if key in reading else usual)
        return next((place for place in places if place is not None), None)

    named = end("source_column", ("source", "from")), end("target_column", ("target", "to"))
    others = [place for place in range(len(headings)) if place not in named]
    if len(others) < named.count(None):
        raise ValueError("an edge list needs two columns, for the source and the target")
    if len(headings) > 2 and headings == list(table.index) and named == (None, None):
        raise ValueError("this table is a matrix: convert it with networkx.from_pandas_adjacency")
    ends = [table.iloc[:, others.pop(0) if place is None else place] for place in named]
    for cells in ends:
        if cells.isna().any():
            row = brief(cells.index[cells.isna()].tolist()[0])
            raise ValueError(f"row {row} of the table names nobody in the column {cells.name!r}")
    return _Edges(ends[0].tolist(), ends[1].tolist(), column)


def _of_rows(rows: Any, reading: Mapping[str, Any]) -> _Edges:
    if isinstance(rows, (bytes, Mapping)) or not isinstance(rows, Iterable):
        raise TypeError(
            "a graph is a networkx graph, a pandas edge list, pairs or triples, or a path, "
            f"not {type(rows).__name__}"
        )
    third = "weight" if uses_weights(probability_rule(reading)[0]) else "probability"
    tails, heads, data = [], [], []
    for place, row in enumerate(rows.tolist() if hasattr(rows, "tolist") else rows):
        if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
            raise TypeError(f"edge {place} is {brief(row)}, which is no pair or triple")
        cells = tuple(row)
        if len(cells) not in (2, 3):
            raise ValueError(f"edge {place} is {brief(row)}, which is no pair or triple")
        if any(node is None or (isinstance(node, float) and node != node) for node in cells[:2]):
            raise ValueError(f"edge {place} is {brief(row)}, which lacks a node")
        tails.append(cells[0])
        heads.append(cells[1])
        extra = cells[2] if len(cells) == 3 else {}
        data.append(extra if isinstance(extra, Mapping) else {third: extra})
    return _Edges(tails, heads, _attributes(data))


def _checked(edges: _Edges, name: Any, values: list[Any], highest: float) -> list[float]:
    def checked(place: int, value: Any) -> float:
        edge = brief((edges.tails[place], edges.heads[place]))
        if value is None:
            raise ValueError(f"the edge {edge} has no {name!r}, though others do")
        found = number(f"the {name} of the edge {edge}", value)
        if not 0 <= found <= highest:
            hint = ". For weights, use probability='share'" if highest == 1 < found else ""
            limits = f"between 0 and {highest:g}"
            raise ValueError(f"the {name} of the edge {edge} is {value}, not {limits}{hint}")
        return found

    return [
        value if type(value) in (float, int) and 0 <= value <= highest else checked(place, value)
        for place, value in enumerate(values)
    ]


def _required(edges: _Edges, name: Any) -> list[Any]:
    values = edges.column(name)
    if values is None:
        raise ValueError(f"the edges have no attribute or column {name!r}")
    return values


def _probabilities(edges: _Edges, reading: Mapping[str, Any]) -> list[float] | None:
    rule, name = probability_rule(reading)
    if rule not in ("auto", "column"):
        return None
    is_asked_for = rule == "column" or name is not None
    name = "probability" if name is None else name
    values = _required(edges, name) if is_asked_for else edges.column(name)
    return None if values is None else _checked(edges, name, values, 1)


def _weights(edges: _Edges, reading: Mapping[str, Any]) -> list[float] | None:
    name = reading.get("weight_column", "weight")
    values = _required(edges, name) if "weight_column" in reading else edges.column(name)
    if values is None:
        return None
    # As in networkx, an edge with no weight weighs 1.
    return _checked(edges, name, [1 if one is None else one for one in values], _HIGHEST_WEIGHT)


def _numbered(edges: _Edges) -> tuple[dict[Node, int], list[int], list[int]]:
    """Nodes are numbered in the order in which they are first named, as in a file."""
    named = edges.nodes or chain.from_iterable(zip(edges.tails, edges.heads, strict=True))
    try:
        numbers = {node: place for place, node in enumerate(dict.fromkeys(named))}
    except TypeError as error:
        raise TypeError(f"an edge has a node that is not hashable ({error})") from None
    number_of = numbers.__getitem__
    return numbers, list(map(number_of, edges.tails)), list(map(number_of, edges.heads))


def from_memory(graph: Any, reading: Mapping[str, Any]) -> Network:
    is_networkx = _is_instance(graph, "networkx", "Graph")
    is_table = _is_instance(graph, "pandas", "DataFrame")
    for key in reading.keys() - _FOR_ALL - (_FOR_TABLES if is_table else set()):
        raise ValueError(f"{key} is for reading files, and has no use for this graph")
    edges = (_of_networkx if is_networkx else _of_table if is_table else _of_rows)(graph, reading)
    numbers, tails, heads = _numbered(edges)

    # Most rules use no weights, and signed ones should not stand in their way.
    weights, weight_fault = None, None
    try:
        weights = _weights(edges, reading)
    except (TypeError, ValueError) as error:
        if "weight_column" in reading:
            raise
        weight_fault = error

    nodes, is_reversed = list(numbers), reading.get("reverse", False)
    native = _native.Network(
        labels_of(nodes),
        (heads, tails) if is_reversed else (tails, heads),
        reading.get("directed", edges.directed),
        _probabilities(edges, reading),
        weights,
    )
    network = Network(native, nodes, (str(graph.name) if is_networkx else "") or "Your network")
    network._weight_fault = weight_fault
    if is_networkx:
        is_turned = is_reversed and graph.is_directed()
        network._source = graph.reverse(copy=False) if is_turned else graph
    return network
