"""What `run` gives: one policy in one world, to read, draw, show or save."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import brief, need, number, text
from ._network import Network
from ._page import Player, page_of, shown
from ._results import Report, fees_of, made_of
from ._settings import FilePath, Node
from ._tables import Table, Tabular, amount, listed

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Positions = Mapping[Node, Sequence[float] | Any]


@dataclass(frozen=True)
class Step:
    """One step of a run, with the totals after it.

    Attributes:
        kind: "seed" pays `node`, "wave" is one generation of a cascade, and "remove" ends the
            cascade. "skip", "examine", "round", "decide" and "plan" are a policy's thinking, and
            "finish" is the last.
        node: Whom it concerns, or None.
        succeeded, failed: A wave's attempts, as (from, to). Only the first few hundred failures
            are listed.
    """

    kind: str
    node: Node | None
    succeeded: list[tuple[Node, Node]]
    failed: list[tuple[Node, Node]]
    reached: int
    cost: float
    profit: float


@dataclass(frozen=True)
class Replay:
    """What it takes to show a run again."""

    native: _native.Run
    network: Network
    setup: dict[str, Any]

    def probabilities(self) -> dict[tuple[Node, Node], float]:
        native, nodes = self.network._native, self.network.nodes
        arcs = ((nodes[tail], nodes[head]) for tail, head in native.arcs())
        return dict(zip(arcs, native.probabilities(json.dumps(self.setup)), strict=True))

    def positions(self, pos: Positions | None) -> dict[Node, tuple[float, float]] | None:
        """The user's, or else those of a scenario file, with y upwards."""
        nodes, layout = self.network.nodes, self.network._layout
        if pos is None:
            if layout is None:
                return None
            return {node: (layout[2 * at], -layout[2 * at + 1]) for at, node in enumerate(nodes)}
        if not isinstance(pos, Mapping):
            raise TypeError(f"pos must be a dict from nodes to (x, y), not {brief(pos)}")
        found = {}
        for node in nodes:
            if not hasattr(pos.get(node), "__len__") or len(pos[node]) != 2:
                raise ValueError(f"pos has no (x, y) for the node {brief(node)}")
            x, y = (number(f"the position of {brief(node)}", part) for part in pos[node])
            found[node] = x, y
        return found


@dataclass(frozen=True, repr=False)
class Run(Tabular):
    """One policy in one world.

    Attributes:
        seeds: Who was paid, in order.
        reached: Who was reached, in order, the seeds included. `activated` is their number.
        targets: Who could be paid, with their fees.
        strength: The strength that this world had, and hid.
        samples, seconds: What the policy itself took.
        steps: The steps of the player. Its step n shows the first n of these.
        counts_people: Whether the profit is the people reached.
    """

    policy: str
    world: int
    seeds: list[Node]
    reached: list[Node]
    activated: int
    cost: float
    profit: float
    targets: dict[Node, float]
    strength: float
    samples: int
    seconds: float = field(compare=False)
    steps: list[Step]
    counts_people: bool
    notices: list[str]
    _replay: Replay = field(compare=False)

    def show(
        self,
        *,
        pos: Positions | None = None,
        beside: str | None = None,
        title: str | None = None,
        height: int = 640,
    ) -> Player | None:
        """Shows the page's player in the notebook. It still plays there once the kernel is gone.

        Outside Jupyter it gives an object whose `_repr_html_` holds the player.

        Args:
            pos: {node: (x, y)}, as networkx's layouts give. By default the player lays it out.
            beside: A built-in policy to play side by side with this run, in the same world.
            height: In pixels.
        """
        return shown(page_of(self._scenario(pos, beside, title)), height)

    def save(
        self,
        path: FilePath,
        *,
        pos: Positions | None = None,
        beside: str | None = None,
        title: str | None = None,
    ) -> None:
        """Writes the player and this run as one web page, which needs no server or network.

        A path that ends in .json gets the scenario alone, for the page and the command line. The
        keywords are those of `show`.
        """
        ending = Path(path).suffix.lower()
        if ending not in (".html", ".htm", ".json"):
            raise ValueError("save() writes .html or .json. For a picture, use draw().savefig()")
        scenario = self._scenario(pos, beside, title)
        Path(path).write_bytes((scenario if ending == ".json" else page_of(scenario)).encode())

    def draw(
        self,
        steps: Iterable[int] | None = None,
        *,
        pos: Positions | None = None,
        columns: int | None = None,
        labels: bool | None = None,
        width: float = 7.0,
    ) -> Figure:
        """Draws the run as lettered panels, in the manner of the paper's Figure 1.

        Args:
            steps: For each panel, how many of `self.steps` it shows: 0 is the start, and -1 the
                end. The default is the start and the end of each cascade, six panels at most.
            pos: {node: (x, y)}. By default a graph of up to 400 nodes is laid out whole, and of
                a larger one only the cascades are drawn.
            labels: Whether to name everyone, or nobody. By default a small graph has all names,
                and a larger one those of the seeds.
            width: In inches.

        >>> import networkx as nx, seedwise as sw
        >>> figure = sw.run(nx.path_graph(4), [0]).draw([0, -1])
        >>> len(figure.axes)
        2
        """
        need("matplotlib", "draw()")
        from ._drawing import draw

        return draw(self, steps, self._replay.positions(pos), columns, labels, width)

    def _scenario(self, pos: Positions | None, beside: str | None, title: str | None) -> str:
        replay, layout = self._replay, None
        if positions := replay.positions(pos):
            layout = [part for x, y in positions.values() for part in (x, -y)]
        name = replay.network._title if title is None else text("title", title)
        rival = None if beside is None else text("beside", beside)
        return replay.native.scenario(name, layout, rival)

    def _table(self) -> Table:
        rows = [("seeds", listed(self.seeds)), ("reached", f"{self.activated:,}")]
        if not self.counts_people:
            rows += [("cost", amount(self.cost)), ("profit", amount(self.profit))]
        return Table(f"{self.policy}, in world {self.world}", (), rows, self.notices)


def reached_by(steps: Iterable[Step]) -> list[Node]:
    """In order, and each once."""
    found = (
        [step.node] if step.kind == "seed" else [head for _, head in step.succeeded]
        for step in steps
    )
    return list(dict.fromkeys(node for nodes in found for node in nodes))


def run_of(report: Report, native: _native.Run, network: Network, setup: dict[str, Any]) -> Run:
    nodes = network._labelled

    def step(one: Report) -> Step:
        event = one["event"]
        succeeded, failed = (
            [(nodes[tail], nodes[head]) for tail, head in event.get(key, ())]
            for key in ("succeeded", "failed")
        )
        node = nodes[event["node"]] if "node" in event else None
        return made_of(Step, one, kind=event["kind"], node=node, succeeded=succeeded, failed=failed)

    steps = list(map(step, report["steps"]))
    return made_of(
        Run,
        report,
        seeds=[nodes[label] for label in report["seeds"]],
        reached=reached_by(steps),
        targets=fees_of(report["targets"], network),
        steps=steps,
        _replay=Replay(native, network, setup),
    )
