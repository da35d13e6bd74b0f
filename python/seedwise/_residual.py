"""Residual graphs, as read-only networkx graphs that share all that they can.

A filtered view would cost nothing to make, but would then slow each degree and neighbour tenfold.
"""

from typing import Any, NoReturn

import networkx as nx

from ._settings import Node

Adjacency = dict[Node, dict[Node, Any]]


def _refuse(*_: object, **__: object) -> NoReturn:
    raise nx.NetworkXError("state.graph is read-only: change state.graph.copy() instead")


class _Attributes(dict[Any, Any]):
    """They are shared by every world, so a change would leak from one to the next."""

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[type, tuple[dict[Any, Any]]]:
        return dict, (dict(self),)


def _without(lists: Adjacency, mirror: Adjacency, gone: list[Node]) -> Adjacency:
    """`mirror` says in whose lists each node stands. Only those lists are copied."""
    left = lists.copy()
    for node in gone:
        del left[node]
    for node in gone:
        for other in mirror[node]:
            if other in left:
                neighbours = left[other]
                if neighbours is lists[other]:
                    neighbours = left[other] = neighbours.copy()
                del neighbours[node]
    return left


class Residuals:
    """Makes each graph from the one before it, where that was an earlier round of the same run."""

    def __init__(self, graph: "nx.Graph[Any]") -> None:
        parts = vars(nx.freeze(graph))
        self._kind = type(graph)
        self._refusals = {
            name: _refuse for name, part in parts.items() if part is parts["add_node"]
        }
        nodes = {node: _Attributes(data) for node, data in parts["_node"].items()}
        out, into = (
            {
                node: {other: _Attributes(data) for other, data in neighbours.items()}
                for node, neighbours in parts.get(name, {}).items()
            }
            for name in ("_adj", "_pred")
        )
        self._whole = self._last = nodes, out, into or out
        self._last_gone: list[Node] = []

    def without(self, gone: list[Node]) -> "nx.Graph[Any]":
        known = len(self._last_gone)
        follows = gone[:known] == self._last_gone
        nodes, out, into = self._last if follows else self._whole
        if new := gone[known:] if follows else gone:
            nodes = nodes.copy()
            for node in new:
                del nodes[node]
            if into is out:
                out = into = _without(out, out, new)
            else:
                out, into = _without(out, into, new), _without(into, out, new)
        self._last, self._last_gone = (nodes, out, into), gone

        # The constructor and `freeze` would take longer than all the rest.
        graph: nx.Graph[Any] = object.__new__(self._kind)
        parts = vars(graph)
        parts.update(self._refusals, frozen=True, graph={}, _node=nodes, _adj=out)
        parts["__networkx_cache__"] = {}
        if self._kind is nx.DiGraph:
            parts.update(_succ=out, _pred=into)
        return graph
