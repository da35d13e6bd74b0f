"""What a policy of the user's own is shown."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _native
from ._network import Network
from ._settings import Node

if TYPE_CHECKING:
    import networkx as nx

    from ._residual import Residuals


class Stage:
    """What all the states of one call share."""

    def __init__(self, network: Network, on_board: Iterable[int]) -> None:
        self.network = network
        self.nodes = list(network.nodes)
        self._on_board = [self.nodes[number] for number in on_board]

    @cached_property
    def residuals(self) -> "Residuals":
        graph = self.network.to_networkx()
        graph.remove_nodes_from(self._on_board)
        from ._residual import Residuals

        return Residuals(graph)


class State:
    """All that a policy may know when it decides. It holds nothing of the hidden world.

    A policy is a function of a state. It gives a node, a list of nodes to pay in one round, or
    None to stop, and is called again for as long as anyone can be paid.

    >>> import networkx as nx, seedwise as sw
    >>> def best_connected(state):
    ...     return max(state.open, key=state.graph.degree)
    >>> sw.run(nx.star_graph(5), best_connected, at_most=1).seeds
    [0]
    """

    __slots__ = ("_active", "_costs", "_graph", "_native", "_open", "_stage")

    def __init__(self, native: _native.State, stage: Stage) -> None:
        self._native = native
        self._stage = stage
        self._open: list[Node] | None = None
        self._costs: dict[Node, float] | None = None
        self._active: list[Node] | None = None
        self._graph: nx.Graph[Any] | None = None

    def __repr__(self) -> str:
        return f"<seedwise.State: {len(self.open):,} open, {len(self.active):,} active>"

    @property
    def open(self) -> list[Node]:
        """The targets who can be paid now: not paid, not reached, and within the limits."""
        if self._open is None:
            self._open = self._native.open(self._stage.nodes)
        return self._open

    @property
    def costs(self) -> dict[Node, float]:
        """What each open target asks."""
        if self._costs is None:
            targets = self._native.open(self._stage.nodes)
            self._costs = dict(zip(targets, self._native.costs(), strict=True))
        return self._costs

    @property
    def active(self) -> list[Node]:
        """Who has been reached so far, in order. Those on board from the start are not listed."""
        if self._active is None:
            self._active = self._native.active(self._stage.nodes)
        return self._active

    @property
    def graph(self) -> "nx.Graph[Any]":
        """The graph without those who have been reached, as a read-only Graph or DiGraph."""
        if self._graph is None:
            self._graph = self._stage.residuals.without(self._native.active(self._stage.nodes))
        return self._graph

    @property
    def budget_left(self) -> float | None:
        """The money that may still be paid, or None where there is no limit."""
        return self._native.budget_left

    @property
    def payments_left(self) -> int | None:
        """How many more people may be paid, or None where there is no limit."""
        return self._native.payments_left

    @property
    def rounds_left(self) -> int | None:
        """The rounds that are left, this one included, or None where there is no limit."""
        return self._native.rounds_left

    def probability(self, u: Node, v: Node) -> float:
        """The chance that `u` would win `v` over. It is 0 if the residual graph has no such arc.

        Under the threshold model, near misses raise it.
        """
        number = self._stage.network._number
        return self._native.probability(number(u), number(v)) or 0.0

    def expected_reach(self, nodes: Iterable[Node] | Node) -> float:
        """What paying `nodes`, or one node, would bring on average, before their cost.

        It counts people, or their worth where there is one. It is exact on tiny graphs, and
        simulated on others.
        """
        network = self._stage.network
        is_one = network._has(nodes) or isinstance(nodes, str) or not isinstance(nodes, Iterable)
        return self._native.expected_reach(
            [network._number(node) for node in ([nodes] if is_one else nodes)]
        )
