"""A graph as the engine holds it, with the way back to the user's own nodes."""

import json
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import brief, need, several, suggestion, warn
from ._settings import Node

if TYPE_CHECKING:
    import networkx as nx

_MOST_NAMES_SEARCHED = 20_000


class Network:
    """A graph that `read` has converted. Every call takes it, and is spared the conversion.

    Attributes:
        nodes: The user's own objects, or the names in a file.
        arcs: How many arcs there are. An undirected edge is two.
        directed: Whether word travels one way along each tie.
        notices: A sentence for each guess that was made about a file.
        doubts: What only a file's owner can settle. Each was also a warning.
    """

    def __init__(self, native: _native.Network, nodes: Sequence[Node], title: str) -> None:
        self.nodes = tuple(nodes)
        self.arcs = native.arc_count()
        self.directed = native.is_directed()
        self.notices: tuple[str, ...] = ()
        self.doubts: tuple[str, ...] = ()
        self._native = native
        self._title = title
        self._setup: dict[str, Any] = json.loads(_native.default_setup())
        self._has_targets = False
        self._layout: list[float] | None = None
        self._weight_fault: Exception | None = None
        self._source: nx.Graph[Any] | None = None

    def __repr__(self) -> str:
        kind = "directed" if self.directed else "undirected"
        return f"<seedwise.Network: {len(self.nodes):,} nodes and {self.arcs:,} arcs, {kind}>"

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_native": self._native.save()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _native=_native.Network.open(state["_native"]))

    def __copy__(self) -> "Network":
        twin = object.__new__(Network)
        vars(twin).update(vars(self))
        return twin

    def to_networkx(self) -> "nx.Graph[Any]":
        """A new Graph or DiGraph, without loops or repeated edges.

        >>> import seedwise as sw
        >>> list(sw.read([(1, 2), (2, 2), (1, 2)]).to_networkx().edges(data="weight"))
        [(1, 2, 2.0)]
        """
        need("networkx", "A networkx graph")
        import networkx as nx

        graph: nx.Graph[Any] = nx.DiGraph() if self.directed else nx.Graph()
        source, nodes = self._source, self.nodes
        graph.add_nodes_from(
            (node, source.nodes.get(node, {}) if source is not None else {}) for node in nodes
        )
        if source is not None and source.is_multigraph():
            source = None
        columns = {
            "weight": self._native.weights(),
            "probability": self._native.stated_probabilities(),
        }
        for arc, (tail, head) in enumerate(self._native.arcs()):
            ends = nodes[tail], nodes[head]
            own = source.get_edge_data(*ends) if source is not None else None
            stated = {key: values[arc] for key, values in columns.items() if values}
            graph.add_edges_from([(*ends, stated if own is None else own)])
        return graph

    @cached_property
    def _numbers(self) -> dict[Node, int]:
        return {node: place for place, node in enumerate(self.nodes)}

    @cached_property
    def _labelled(self) -> dict[str, Node]:
        """The nodes by their names in the engine's results."""
        return dict(zip(self._native.labels(), self.nodes, strict=True))

    def _has(self, node: Any) -> bool:
        try:
            return node in self._numbers
        except TypeError:
            return False

    def _lack(self, node: Any) -> str:
        twin = self._labelled.get(str(node))
        if twin is not None:
            hint = f" Did you mean {brief(twin)}?"
        elif isinstance(node, str) and len(self.nodes) <= _MOST_NAMES_SEARCHED:
            hint = suggestion(node, (one for one in self.nodes if isinstance(one, str)))
        else:
            hint = ""
        return f"the graph has no node {brief(node)}.{hint}"

    def _number(self, node: Node) -> int:
        if not self._has(node):
            raise ValueError(self._lack(node))
        return self._numbers[node]

    def _numbers_of(self, name: str, nodes: Iterable[Node] | os.PathLike[str]) -> list[int]:
        """From a list of nodes, or from a file of their names."""
        if not isinstance(nodes, os.PathLike):
            return [self._number(node) for node in several(name, nodes)]
        try:
            numbers, notices = self._native.read_nodes(Path(nodes).read_bytes())
        except ValueError as error:
            raise ValueError(f"{os.fspath(nodes)}: {error}") from None
        for notice in notices:
            warn(f"{os.fspath(nodes)}: {notice}")
        return numbers


def labels_of(nodes: Sequence[Node]) -> list[str]:
    """A different name for each node, for the engine's messages and for pictures."""

    def encodable(label: str) -> str:
        return label if label.isascii() else label.encode(errors="backslashreplace").decode()

    labels = [encodable(str(node)) for node in nodes]
    uses = Counter(labels)
    taken = set(uses)
    last_suffix: Counter[str] = Counter()
    for place, label in enumerate(labels):
        if uses[label] == 1 and label.strip():
            continue
        stem = unique = encodable(repr(nodes[place]))
        # The number 1 keeps its name beside the string "1".
        if stem == label and label.strip() and not last_suffix[stem]:
            last_suffix[stem] = 1
            continue
        while unique in taken or not unique.strip():
            last_suffix[stem] = max(last_suffix[stem], 1) + 1
            unique = f"{stem} ({last_suffix[stem]})"
        labels[place] = unique
        taken.add(unique)
    return labels
