"""The calls of the package."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal

from . import _native
from ._comparison import Comparison, Sweep, comparison_of, sweep_of
from ._contestants import Contestant, Policies, Policy, contestant_of, contestants_of
from ._errors import flag, number, one_of, several, text, whole
from ._progress import Bar
from ._reading import Graph, network_of
from ._results import Exact, Plan, Spread, exact_of, made_of, plan_of
from ._run import Run, run_of
from ._settings import Node, Settings, Spreading, given
from ._setup import names_targets, setup_of, targets_of
from ._state import Stage

if TYPE_CHECKING:
    from typing_extensions import Unpack

_AXES = ("at_most", "budget", "k", "lambda", "epsilon", "samples")
_MADE_UP_FEES = (
    "These fees are made up, by the rule of the paper's experiments. "
    "For real ones, use targets or fee."
)


class _Call:
    """What every call makes of its graph and its keywords."""

    def __init__(self, name: str, graph: Graph, settings: Mapping[str, Any], kind: type) -> None:
        self.settings = given(name, settings, kind)
        self.bar = Bar(flag("progress", self.settings.get("progress", True)))
        self.network = network_of(graph, self.settings)
        self.setup = setup_of(self.network, self.settings)
        self.stage = Stage(self.network, self.setup.get("active", ()))

    def problem_with(self, targets: dict[str, Any], sets: Any = None) -> _native.Problem:
        self.setup["targets"] = targets
        return _native.Problem(self.network._native, json.dumps(self.setup), sets, self.bar)

    def problem(self, field: Iterable[Contestant] = (), is_open: bool = False) -> _native.Problem:
        """With no word on targets, seed sets make everyone one. So does `is_open`."""
        sets = [one.player for one in field if isinstance(one.player, list)]
        if (sets or is_open) and not names_targets(self.network, self.settings):
            return self.problem_with(
                targets_of(self.network, {"at_most": 0, **self.settings}), sets
            )
        return self.problem_with(targets_of(self.network, self.settings))

    def field(self, policies: Policies | None) -> list[Contestant]:
        """Where none are given, the seed sets of a scenario file."""
        if policies is None:
            stored = self.setup.get("seed_sets", ())
            return [Contestant(one["name"], one["name"], json.dumps(one)) for one in stored]
        field = contestants_of(policies, self.stage)
        # A sweep's usual values go as far as the longest set.
        self.setup["seed_sets"] = [
            {"name": one.key, "seeds": one.player} for one in field if isinstance(one.player, list)
        ]
        self.setup.pop("seed_set", None)
        return field

    def report(self, problem: _native.Problem, answer: str) -> dict[str, Any]:
        report: dict[str, Any] = json.loads(answer)
        notices = [*problem.cautions(self.bar), *report.get("notices", ())]
        if "fee" not in self.setup and self.setup["targets"].keys() & {"top", "lambda"}:
            notices.append(_MADE_UP_FEES)
        whose = {"notices": list(dict.fromkeys(notices)), "counts_people": problem.counts_people()}
        return report | whose


def _with_usual(field: list[Contestant], usual: Iterable[str]) -> list[Contestant]:
    taken = {one.key for one in field}
    return field + [Contestant(name, name, None) for name in usual if name not in taken]


def spread(
    graph: Graph,
    seeds: Iterable[Node] | os.PathLike[str],
    *,
    samples: int = 10_000,
    method: Literal["forward", "reverse"] = "forward",
    **settings: Unpack[Spreading],
) -> Spread:
    """Estimates how many people `seeds` reach, themselves included.

    Args:
        samples: How many cascades, or reverse-reachable sets, to draw.
        method: "forward" simulates cascades. "reverse" counts the sets that hold a seed.

    >>> import seedwise as sw
    >>> round(sw.spread([("a", "b"), ("a", "c")], ["a"], probability=0.5).mean, 1)
    2.0
    """
    call = _Call("spread", graph, settings, Spreading)
    numbers = call.network._numbers_of("seeds", seeds)
    count = whole("samples", samples, least=1, bits=64)
    is_reverse = one_of("method", method, ("forward", "reverse")) == "reverse"
    with call.bar:
        answer = call.problem_with({"table": []}).spread(numbers, count, is_reverse, call.bar)
    return made_of(Spread, json.loads(answer), samples=count)


def select(
    graph: Graph,
    k: int,
    *,
    method: Literal["imm", "planner"] | None = None,
    **settings: Unpack[Settings],
) -> list[Node]:
    """Chooses a fixed set of `k` seeds that reaches many, the best first.

    Args:
        method: "imm" is the algorithm IMM at ε = 0.1, which chooses among everyone, for free.
            "planner" takes several times as long, keeps to targets, fees and a budget, and may
            pay fewer than `k`. The default is "imm" unless a setting needs the planner.

    >>> import networkx as nx, seedwise as sw
    >>> sw.select(nx.star_graph(9), 1)
    [0]
    """
    count = whole("k", k, least=1)
    if settings.get("at_most") is not None:
        raise ValueError("select() takes k in place of at_most")
    call = _Call("select", graph, {**settings, "at_most": count}, Settings)
    if count > len(call.network.nodes):
        raise ValueError(f"k is {count}, but the graph has only {len(call.network.nodes)} nodes")
    strength = call.setup.get("strength", {"low": 1, "high": 1})
    needs_planner = (
        names_targets(call.network, call.settings)
        or bool(call.settings.keys() & {"budget", "samples", "cost", "pick"})
        or strength["low"] != strength["high"]
    )
    usual = "planner" if needs_planner else "imm"
    is_imm = one_of("method", usual if method is None else method, ("imm", "planner")) == "imm"
    if is_imm and needs_planner:
        raise ValueError(
            "imm takes no targets, fees, budget, samples or range of strength: use the planner"
        )
    with call.bar:
        if is_imm:
            call.setup["fee"] = 0
            numbers = call.problem_with({"top": {"k": count, "cost": "uniform"}}).targets()
        else:
            numbers = call.problem().select(call.bar)
    return [call.network.nodes[number] for number in numbers]


def plan(graph: Graph, *, worlds: int = _native.PLAN_WORLDS, **settings: Unpack[Settings]) -> Plan:
    """Says whom to pay, and forecasts the result from `worlds` simulated campaigns.

    >>> import networkx as nx, seedwise as sw
    >>> found = sw.plan(nx.star_graph(9), fee=30, value=20, budget=150)
    >>> [(one.node, one.cost) for one in found.now]
    [(0, 30.0)]
    """
    call, count = _Call("plan", graph, settings, Settings), whole("worlds", worlds)
    call.setup["policy"] = "planner"
    with call.bar:
        problem = call.problem()
        return plan_of(call.report(problem, problem.plan(count, call.bar)), call.network)


def run(
    graph: Graph,
    policy: Policy | None = None,
    *,
    world: int | None = None,
    **settings: Unpack[Settings],
) -> Run:
    """Plays one policy in one world. It is the same world as that number's in `compare`.

    Args:
        policy: A built-in policy's name, a list of seeds, or a function of a `State`. The default
            is the planner under any limit, and else HATP or the pooled policy.
        world: Which draw of luck to face, from 0.

    >>> import seedwise as sw
    >>> played = sw.run([("a", "b"), ("b", "c")], ["b"], probability=1)
    >>> played.seeds, played.reached, played.profit
    (['b'], ['b', 'c'], 2.0)
    """
    call = _Call("run", graph, settings, Settings)
    if world is not None and whole("world", world) != call.setup["world"]:
        call.setup |= {"world": whole("world", world), "forced": []}
    one = None if policy is None else contestant_of(policy, call.stage)
    if one and one.player is None:
        call.setup |= {"policy": one.key, "seed_set": None}
    with call.bar:
        problem = call.problem([one] if one else [])
        played = problem.run(one.native if one else None, call.bar)
        report = call.report(problem, played.report)
    return run_of(report | ({"policy": one.name} if one else {}), played, call.network, call.setup)


def compare(
    graph: Graph,
    policies: Policies | None = None,
    *,
    worlds: int = 20,
    **settings: Unpack[Settings],
) -> Comparison:
    """Plays each policy in the same worlds, and pairs their profits.

    Args:
        policies: {name: policy}, or a list of policies. Each is as in `run`.

    >>> import networkx as nx, seedwise as sw
    >>> table = sw.compare(nx.star_graph(9), {"hub": [0], "leaf": [1]}, worlds=100)
    >>> table.results["hub"].mean_profit, table.difference("hub", "leaf").significant
    (10.0, True)
    """
    call, count = _Call("compare", graph, settings, Settings), whole("worlds", worlds)
    field = call.field(policies)
    with call.bar:
        problem = call.problem(field)
        if policies is None:
            field = _with_usual(field, problem.usual_policies(None))
        answer = problem.compare([one.native for one in field], count, call.bar)
        return comparison_of(call.report(problem, answer), field, call.network)


def sweep(
    graph: Graph,
    policies: Policies | None = None,
    *,
    over: str,
    values: Iterable[float] | None = None,
    worlds: int = 20,
    **settings: Unpack[Settings],
) -> Sweep:
    """Repeats a comparison at each value of one setting.

    Args:
        over: "at_most" or "budget", under which a list of seeds gives its first names, or the
            paper's "k", "lambda", "epsilon" or "samples".
        values: The default is the paper's, or round counts or budgets up to what would be used.

    >>> import seedwise as sw
    >>> curve = sw.sweep([(1, 2), (3, 4)], {"mine": [1, 3]}, over="at_most", values=[1, 2])
    >>> [point.comparison.results["mine"].mean_profit for point in curve.points]
    [2.0, 4.0]
    """
    call, count = _Call("sweep", graph, settings, Settings), whole("worlds", worlds)
    axis = one_of("over", text("over", over).replace("-", "_").rstrip("_"), _AXES)
    listed = [] if values is None else [number("a value", one) for one in several("values", values)]
    if values is not None and not listed:
        raise ValueError("values must hold at least one number")
    if own := {"k": "top", "lambda": "lambda_"}.get(axis):
        for other in call.settings.keys() & {"targets", "top", "lambda_"} - {own}:
            raise ValueError(f"a sweep over {axis} chooses its own targets: drop {other}")
        first = (listed or _native.paper_values(json.dumps(axis)))[0]
        call.settings[own] = int(first) if axis == "k" else first
        call.setup = setup_of(call.network, call.settings)
    field = call.field(policies)
    with call.bar:
        problem = call.problem(field, is_open=axis == "at_most")
        if policies is None:
            field = _with_usual(field, problem.usual_policies(json.dumps(axis)))
        contestants = [one.native for one in field]
        answer = problem.sweep(json.dumps(axis), listed, contestants, count, call.bar)
        return sweep_of(call.report(problem, answer), field, call.network)


def exact(graph: Graph, **settings: Unpack[Settings]) -> Exact:
    """Solves a tiny problem by enumerating its worlds. A larger one is refused at once.

    >>> import seedwise as sw
    >>> solved = sw.exact([("a", "b", 0.5)], targets={"a": 1.25, "b": 0.75})
    >>> solved.best_fixed_profit, solved.optimal_profit
    (0.25, 0.375)
    """
    call = _Call("exact", graph, settings, Settings)
    with call.bar:
        problem = call.problem()
        return exact_of(call.report(problem, problem.exact()), call.network)
