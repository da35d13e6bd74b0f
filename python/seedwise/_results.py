"""What `spread`, `plan` and `exact` give. Fields are named as the command line's JSON keys."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, TypeVar

from ._network import Network
from ._settings import Node
from ._tables import Table, Tabular, amount, between, listed

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Kind = TypeVar("Kind", bound="DataclassInstance")
Report = Mapping[str, Any]


def made_of(kind: type[Kind], report: Report, /, **converted: Any) -> Kind:
    """A result with the values that a report has under its fields' names, or else `converted`."""
    values = {**report, **converted}
    if values.get("interval") is not None:
        values["interval"] = tuple(values["interval"])
    return kind(**{field.name: values[field.name] for field in fields(kind)})


def fees_of(targets: list[Report], network: Network) -> dict[Node, float]:
    return {network._labelled[target["node"]]: target["cost"] for target in targets}


@dataclass(frozen=True)
class Estimate:
    """A best guess, and the ends of its interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True, repr=False)
class Spread(Tabular):
    """How many people some seeds reach on average, themselves included."""

    mean: float
    std_error: float
    samples: int
    seconds: float
    notices: list[str]

    def _table(self) -> Table:
        rows = [("mean", amount(self.mean)), ("standard error", amount(self.std_error))]
        return Table(f"People reached, from {self.samples:,} samples", (), rows, self.notices)


@dataclass(frozen=True)
class Planned:
    """Someone whom a plan pays.

    Attributes:
        adds: What they bring beyond those before them in the plan, before their cost.
        people: The same as a number of people, whatever each is worth.
    """

    node: Node
    cost: float
    adds: Estimate
    people: float


@dataclass(frozen=True)
class Ranked:
    """What a target is worth to a plan.

    Attributes:
        reach: The people whom they reach alone.
        adds: The people whom they add to the rest of the plan.
        break_even: The highest fee that they would repay.
        is_close_call: Whether the samples cannot tell that from their cost.
    """

    node: Node
    cost: float
    reach: float
    adds: float
    break_even: float
    is_close_call: bool


@dataclass(frozen=True, repr=False)
class Plan(Tabular):
    """Whom to pay, and how campaigns that follow the planner's advice end.

    Attributes:
        now: The first round.
        later: The rest of the first plan, which later rounds may change.
        ranking: Every target, the best bargain first.
        most_connected: Whom the policy "degree" would pay, with their fees.
        interval: The 95% interval of `expected_profit`.
        percentiles: The 5th, 50th and 95th of one campaign's profit.
        worst_likely_loss: One campaign in twenty loses more.
        looking_adds: How much more this earns than paying the first plan at once.
        over_most_connected: How much more it earns than paying the most connected.
        sensitivity: The first plan's profit with its probabilities "halved", "as_given" and
            "doubled".
        budgets, by_strength: Its profit under other limits and strengths, as in the JSON.
        counts_people: Whether every profit is the people reached.
    """

    now: list[Planned]
    later: list[Planned]
    ranking: list[Ranked]
    most_connected: dict[Node, float]
    worlds: int
    expected_profit: float
    interval: tuple[float, float]
    percentiles: list[float]
    chance_of_loss: float
    worst_likely_loss: float
    looking_adds: Estimate
    over_most_connected: Estimate
    sensitivity: dict[str, Estimate]
    budgets: dict[str, Any] | None
    by_strength: dict[str, Any]
    counts_people: bool
    notices: list[str]

    def _table(self) -> Table:
        rows = [
            (str(one.node), when, amount(one.cost), amount(one.adds.value))
            for when, people in (("now", self.now), ("perhaps later", self.later))
            for one in people
        ]
        forecast = (
            f"Expected {'reach' if self.counts_people else 'profit'}: "
            f"{amount(self.expected_profit)} (95% interval {between(self.interval)})."
        )
        if not self.counts_people:
            forecast += f" Of {self.worlds:,} campaigns, {self.chance_of_loss:.0%} made a loss."
        caption = "Whom to pay" if rows else "Pay nobody"
        return Table(caption, ("who", "when", "fee", "adds"), rows, [forecast, *self.notices])


def plan_of(report: Report, network: Network) -> Plan:
    nodes = network._labelled

    def planned(one: Report) -> Planned:
        return made_of(Planned, one, node=nodes[one["node"]], adds=Estimate(**one["adds"]))

    return made_of(
        Plan,
        report,
        now=[planned(one) for one in report["now"]],
        later=[planned(one) for one in report["later"]],
        ranking=[made_of(Ranked, one, node=nodes[one["node"]]) for one in report["ranking"]],
        most_connected=fees_of(report["most_connected"], network),
        looking_adds=Estimate(**report["looking_adds"]),
        over_most_connected=Estimate(**report["over_most_connected"]),
        sensitivity={key: Estimate(**one) for key, one in report["sensitivity"].items()},
    )


@dataclass(frozen=True)
class PolicyTree:
    """The best adaptive policy, from some point on.

    Attributes:
        seeds: Whom to pay in this round. Nobody means stop.
        profit: The expected profit from here on.
        branches: What may come of it, the likeliest first.
        omitted: The probability of the outcomes that are not listed.
    """

    seeds: list[Node]
    profit: float
    branches: list[Branch]
    omitted: float


@dataclass(frozen=True)
class Branch:
    """The outcomes of a round that call for the same next move.

    Attributes:
        activated: Those, the seeds apart, who are reached in all of them.
        missed: Those who could be reached, but are in none of them.
        reached: The mean number reached, the seeds included.
    """

    probability: float
    activated: list[Node]
    missed: list[Node]
    reached: float
    next: PolicyTree


@dataclass(frozen=True, repr=False)
class Exact(Tabular):
    """The expected profits of a tiny problem, with no sampling error.

    Attributes:
        optimal_profit: That of the best adaptive policy, which is `tree`.
        adg_profit, adg_ratio: That of adaptive double greedy, and its share of the best.
        adg_guarantee, is_guaranteed: What it is sure to earn, unless a limit voids that.
        first_front_profit, first_rear_profit: The paper's two measures of the first target.
    """

    spread_of_all_targets: float
    profit_of_all_targets: float
    best_fixed_set: list[Node]
    best_fixed_profit: float
    first_front_profit: float
    first_rear_profit: float
    adg_profit: float
    optimal_profit: float
    adg_ratio: float | None
    adg_guarantee: float
    is_guaranteed: bool
    tree: PolicyTree
    notices: list[str]

    def _table(self) -> Table:
        rows = [
            ("all targets", f"{self.profit_of_all_targets:.4f}"),
            ("best fixed set", f"{self.best_fixed_profit:.4f} ({listed(self.best_fixed_set)})"),
            ("adaptive double greedy", f"{self.adg_profit:.4f}"),
            ("best adaptive policy", f"{self.optimal_profit:.4f}"),
        ]
        return Table("Expected profit, exactly", (), rows, self.notices)


def exact_of(report: Report, network: Network) -> Exact:
    def nodes(labels: list[str]) -> list[Node]:
        return [network._labelled[label] for label in labels]

    def branch(one: Report) -> Branch:
        activated, missed = nodes(one["activated"]), nodes(one["missed"])
        return made_of(Branch, one, activated=activated, missed=missed, next=tree(one["next"]))

    def tree(one: Report) -> PolicyTree:
        first = [] if one["seed"] is None else [one["seed"]]
        seeds = nodes(first + [target["node"] for target in one.get("with", ())])
        return made_of(PolicyTree, one, seeds=seeds, branches=list(map(branch, one["branches"])))

    best = nodes(report["best_fixed_set"])
    return made_of(Exact, report, best_fixed_set=best, tree=tree(report["tree"]))
