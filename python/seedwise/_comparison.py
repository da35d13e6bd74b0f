"""What `compare` and `sweep` give. Fields are named as the command line's JSON keys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from ._contestants import Contestant
from ._errors import need
from ._network import Network
from ._results import Report, fees_of, made_of
from ._settings import Node
from ._tables import Table, Tabular, amount, between

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from pandas import DataFrame


@dataclass(frozen=True, repr=False)
class Result(Tabular):
    """How one policy did.

    Attributes:
        profits: In each world, from 0.
        std_error, interval: Of the mean, the interval at 95%. None after a single world.
        mean_seeds, mean_activated: The people paid, and reached, in a world.
        samples, seconds: What the policy itself took, in all worlds together.
    """

    policy: str
    mean_profit: float
    std_error: float | None
    interval: tuple[float, float] | None
    profits: list[float]
    mean_seeds: float
    mean_activated: float
    samples: int
    seconds: float

    def _table(self) -> Table:
        rows = [
            ("mean profit", amount(self.mean_profit)),
            ("95% interval", between(self.interval)),
            ("paid", amount(self.mean_seeds)),
            ("reached", amount(self.mean_activated)),
        ]
        return Table(f"{self.policy}, in {_worlds(len(self.profits))}", (), rows)


@dataclass(frozen=True)
class Difference:
    """The profit of `policy` less that of `against`, world by world.

    Attributes:
        significant: Whether the 95% interval leaves out zero. If not, these worlds cannot tell
            the two apart.
    """

    policy: str
    against: str
    mean: float
    std_error: float | None
    interval: tuple[float, float] | None
    significant: bool


@dataclass(frozen=True)
class Rank:
    """A policy's place, from 1. Equal means share a rank."""

    rank: int
    policy: str
    behind_leader: Difference | None
    over_next: Difference | None


def _worlds(count: int) -> str:
    return "one world" if count == 1 else f"the same {count:,} worlds"


def _frame(rows: list[dict[str, Any]]) -> DataFrame:
    need("pandas", "to_pandas()")
    import pandas

    return pandas.DataFrame(rows)


@dataclass(frozen=True, repr=False)
class Comparison(Tabular):
    """Several policies in the same worlds.

    Attributes:
        results: By name, in the order given.
        differences: Each policy against each later one.
        ranking: The best first.
        targets: Who could be paid, with their fees. Empty at a point of a sweep.
        counts_people: Whether nobody has a fee and everyone is worth 1, so that every profit is
            the people reached.
    """

    worlds: int
    results: dict[str, Result]
    differences: list[Difference]
    ranking: list[Rank]
    targets: dict[Node, float]
    counts_people: bool
    notices: list[str]

    def difference(self, policy: str, against: str) -> Difference:
        """The paired difference between two of the policies, in either order."""
        for one in self.differences:
            if (one.policy, one.against) == (policy, against):
                return one
            if (one.against, one.policy) == (policy, against):
                turned = (-one.interval[1], -one.interval[0]) if one.interval else None
                return replace(one, policy=policy, against=against, mean=-one.mean, interval=turned)
        raise ValueError(f"{policy!r} and {against!r} are not two of {list(self.results)}")

    def to_pandas(self, *, by_world: bool = False) -> DataFrame:
        """A row for each policy, or with `by_world` for each policy in each world.

        >>> import seedwise as sw
        >>> sw.compare([(1, 2)], {"one": [1]}, worlds=2).to_pandas(by_world=True)
          policy  world  profit
        0    one      0     2.0
        1    one      1     2.0
        """
        return _frame(self._rows(by_world))

    def plot(self, ax: Axes | None = None) -> Figure:
        """Draws each policy's mean, and beside it the paired difference from the best.

        Args:
            ax: Axes of your own, which get the means alone.
        """
        need("matplotlib", "plot()")
        from ._plots import plot_comparison

        return plot_comparison(self, ax)

    def _rows(self, by_world: bool) -> list[dict[str, Any]]:
        if by_world:
            return [
                {"policy": name, "world": world, "profit": profit}
                for name, result in self.results.items()
                for world, profit in enumerate(result.profits)
            ]
        ranks, nan = {one.policy: one.rank for one in self.ranking}, float("nan")
        return [
            {
                "policy": name,
                "rank": ranks[name],
                "mean_profit": result.mean_profit,
                "std_error": nan if result.std_error is None else result.std_error,
                "low": result.interval[0] if result.interval else nan,
                "high": result.interval[1] if result.interval else nan,
                "mean_seeds": result.mean_seeds,
                "mean_activated": result.mean_activated,
                "seconds": result.seconds,
            }
            for name, result in self.results.items()
        ]

    def _table(self) -> Table:
        def row(rank: Rank) -> list[str]:
            result, gap = self.results[rank.policy], rank.behind_leader
            own = [rank.policy, amount(result.mean_profit), between(result.interval)]
            if gap is None:
                return [*own, amount(result.mean_seeds), "", ""]
            mark = "" if gap.significant else "*"
            return [*own, amount(result.mean_seeds), mark + amount(gap.mean), between(gap.interval)]

        headings = ["policy", "mean", "95% interval", "paid", "against the best", "95% interval"]
        gaps = [rank.behind_leader for rank in self.ranking if rank.behind_leader]
        is_close = not all(gap.significant for gap in gaps)
        notes = ["* These worlds cannot tell it from the best."] if is_close else []
        caption = f"{measure_of(self)}, in {_worlds(self.worlds)}"
        return Table(caption, headings, list(map(row, self.ranking)), notes + self.notices)


@dataclass(frozen=True)
class SweepPoint:
    """The comparison at one value of a sweep, where there were so many `targets`."""

    value: float
    targets: int
    comparison: Comparison


@dataclass(frozen=True)
class Plateau:
    """A policy's `best` mean profit, and the least limit that gave it.

    Attributes:
        enough: The least limit that earns 95% of that. None if a higher one may still add more.
    """

    policy: str
    best: float
    best_at: float
    enough: float | None


@dataclass(frozen=True, repr=False)
class Sweep(Tabular):
    """A comparison at each value of the setting `axis`.

    Attributes:
        plateaus: One for each policy, in a sweep over "at_most" or "budget".
    """

    axis: str
    points: list[SweepPoint]
    plateaus: list[Plateau]
    counts_people: bool
    notices: list[str]

    def to_pandas(self, *, by_world: bool = False) -> DataFrame:
        """The rows of each point's `Comparison.to_pandas`, after a column named for the setting."""
        return _frame(
            [
                {self.axis: point.value, **row}
                for point in self.points
                for row in point.comparison._rows(by_world)
            ]
        )

    def plot(self, ax: Axes | None = None) -> Figure:
        """Draws each policy's mean against the setting, in a band of its 95% interval."""
        need("matplotlib", "plot()")
        from ._plots import plot_sweep

        return plot_sweep(self, ax)

    def _table(self) -> Table:
        def cell(result: Result) -> str:
            margin = result.interval[1] - result.mean_profit if result.interval else None
            return amount(result.mean_profit) + ("" if margin is None else f" ± {amount(margin)}")

        first = self.points[0].comparison
        rows = [
            [f"{point.value:g}", *map(cell, point.comparison.results.values())]
            for point in self.points
        ]
        intervals = ", with 95% intervals" if first.worlds > 1 else ""
        caption = f"{measure_of(self)}, in {_worlds(first.worlds)}{intervals}"
        return Table(caption, [self.axis, *first.results], rows, self.notices)


def measure_of(result: Comparison | Sweep) -> str:
    return "People reached" if result.counts_people else "Profit"


def comparison_of(report: Report, field: Sequence[Contestant], network: Network) -> Comparison:
    names = {one.key: one.name for one in field}

    def difference(one: Report | None) -> Difference | None:
        if one is None:
            return None
        return made_of(Difference, one, policy=names[one["policy"]], against=names[one["against"]])

    def rank(one: Report) -> Rank:
        gaps = difference(one["behind_leader"]), difference(one["over_next"])
        return Rank(one["rank"], field[one["index"]].name, *gaps)

    results = zip(names.values(), report["results"], strict=True)
    return made_of(
        Comparison,
        report,
        results={name: made_of(Result, one, policy=name) for name, one in results},
        differences=list(map(difference, report["differences"])),
        ranking=list(map(rank, report["ranking"])),
        targets=fees_of(report.get("targets", []), network),
    )


def sweep_of(report: Report, field: Sequence[Contestant], network: Network) -> Sweep:
    names = {one.key: one.name for one in field}

    def point(one: Report) -> SweepPoint:
        found = {**one["comparison"], "counts_people": report["counts_people"]}
        value = int(one["value"]) if report["axis"] in ("at_most", "k") else one["value"]
        return SweepPoint(value, one["targets"], comparison_of(found, field, network))

    plateaus = [made_of(Plateau, one, policy=names[one["policy"]]) for one in report["plateaus"]]
    return made_of(Sweep, report, points=list(map(point, report["points"])), plateaus=plateaus)
