"""The numbers are the command line's, and those of enumeration."""

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import networkx as nx
import pandas as pd
import pytest

import seedwise as sw

CommandLine = Callable[..., Any]


@pytest.fixture
def path(novel: Any, tmp_path: Path) -> Path:
    nx.write_graphml(novel, tmp_path / "novel.graphml")
    return tmp_path / "novel.graphml"


def flags(settings: dict[str, Any]) -> list[str]:
    def flag(key: str, value: Any) -> str:
        name = "seed" if key == "rng" else key.rstrip("_").replace("_", "-")
        return f"--{name}={'..'.join(map(str, value)) if isinstance(value, tuple) else value}"

    return [flag(key, value) for key, value in settings.items()]


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"model": "lt", "rng": 7},
        {"model": "threshold", "true_threshold": 0.3},
        {"probability": "share", "method": "reverse"},
        {"probability": "tries:0.05", "strength": 0.5},
        {"probability": "trivalency", "rng": 2**64 - 1},
    ],
)
def test_spread(novel: Any, path: Path, command_line: CommandLine, settings: Any) -> None:
    expected = command_line("spread", path, "--seeds=Valjean,Marius", *flags(settings))
    for graph in (novel, path):
        found = sw.spread(graph, ["Valjean", "Marius"], **settings)
        assert (found.mean, found.std_error) == (expected["mean"], expected["std_error"])


@pytest.mark.parametrize(
    ("policy", "settings"),
    [
        ("hatp", {"top": 4, "cost": "uniform", "epsilon": 0.2, "world": 2}),
        ("planner", {"fee": 30, "value": 20, "budget": 90, "rounds": 2, "rng": 3}),
        ("planner", {"at_most": 2, "strength": (0.5, 2), "true_strength": 1.5}),
        ("greedy", {"at_most": 3, "model": "threshold", "world": 9}),
        ("ars", {"lambda_": 3, "pick": "nsg", "samples": 5000}),
    ],
)
def test_run(novel: Any, path: Path, command_line: CommandLine, policy: str, settings: Any) -> None:
    expected = command_line("run", path, "--policy", policy, *flags(settings))
    found = sw.run(novel, policy, **settings)
    for key in ("seeds", "activated", "cost", "profit", "samples", "strength", "world"):
        assert getattr(found, key) == expected[key]
    assert found.targets == {one["node"]: one["cost"] for one in expected["targets"]}
    assert len(found.reached) == found.activated


def test_compare_and_sweep(novel: Any, path: Path, command_line: CommandLine) -> None:
    policies = {"hubs": ["Valjean", "Marius"], "ours": "planner", "luck": "random"}
    field = ["--seed-set=hubs=Valjean,Marius", "--policies=planner,random", "--worlds=6"]
    table, expected = sw.compare(novel, policies, worlds=6), command_line("compare", path, *field)
    assert list(table.results) == list(policies)
    for ours, theirs in zip(table.results.values(), expected["results"], strict=True):
        assert (ours.profits, ours.interval) == (theirs["profits"], tuple(theirs["interval"]))
    assert [one.mean for one in table.differences] == [
        one["mean"] for one in expected["differences"]
    ]
    assert table.difference("luck", "hubs").mean == -expected["differences"][1]["mean"]

    curve = sw.sweep(novel, policies, over="at_most", values=[1, 3], worlds=6)
    points = command_line("sweep", path, "--over=at-most", "--values=1,3", *field)["points"]
    assert list(curve.to_pandas(by_world=True).profit) == [
        profit
        for point in points
        for result in point["comparison"]["results"]
        for profit in result["profits"]
    ]


@pytest.mark.parametrize(
    ("call", "settings"),
    [
        ("compare", {"top": 3}),
        ("compare", {"at_most": 2}),
        ("sweep", {"over": "at_most", "values": [2]}),
        ("sweep", {"over": "budget", "values": [4], "fee": 2}),
        ("sweep", {"over": "k", "values": [2]}),
    ],
)
def test_usual_policies(path: Path, command_line: CommandLine, call: str, settings: Any) -> None:
    found = getattr(sw, call)(path, worlds=2, **settings)
    said = {key: value[0] if key == "values" else value for key, value in settings.items()}
    expected = command_line(call, path, "--worlds=2", *flags(said))
    if call == "sweep":
        found, expected = found.points[0].comparison, expected["points"][0]["comparison"]
    assert [(name, one.profits) for name, one in found.results.items()] == [
        (one["policy"], one["profits"]) for one in expected["results"]
    ]


def test_select(novel: Any, path: Path, command_line: CommandLine) -> None:
    assert sw.select(novel, 4) == command_line("run", path, "--top=4", "--policy=all")["seeds"]
    planned = command_line("run", path, "--at-most=4", "--policy=firstplan")["seeds"]
    assert sw.select(novel, 4, method="planner") == planned
    assert sw.select(novel, 2, targets={"Myriel": 1, "Valjean": 99}) == ["Myriel"]
    assert "Valjean" not in sw.select(novel, 3, active=["Valjean"], model="threshold")


def test_plan(root: Path, command_line: CommandLine) -> None:
    ties, fees = root / "examples/friends.csv", root / "examples/fees.csv"
    settings: Any = {"value": 20, "budget": 300, "worlds": 20}
    expected = command_line("plan", ties, "--targets", fees, *flags(settings))
    in_memory = pd.read_csv(fees, index_col="name").fee
    for found in (
        sw.plan(ties, targets=fees, **settings),
        sw.plan(pd.read_csv(ties), undirected=True, targets=in_memory, **settings),
    ):
        assert found.now
        fields = json.loads(json.dumps(asdict(found)))
        for key in fields.keys() - {"most_connected"}:
            assert fields[key] == expected[key]


@pytest.mark.parametrize(("cases", "model"), [("exact", "cascade"), ("threshold", "threshold")])
def test_exact(root: Path, cases: str, model: Any) -> None:
    for case in json.loads((root / f"crate/core/tests/cases/{cases}.json").read_text())[:6]:
        found = sw.exact(case["edges"], targets=dict(case["targets"]), model=model)
        for key in ("spread_of_all_targets", "best_fixed_profit", "adg_profit", "optimal_profit"):
            assert getattr(found, key) == pytest.approx(case["expected"][key], abs=1e-6)
        assert found.tree.profit == pytest.approx(found.optimal_profit)


def test_a_saved_scenario_plays_again(
    novel: Any, tmp_path: Path, command_line: CommandLine
) -> None:
    played = sw.run(novel, lambda state: state.open[5], at_most=3, world=4, model="lt", rng=2)
    played.save(tmp_path / "run.json")
    again, expected = sw.run(tmp_path / "run.json"), command_line("run", tmp_path / "run.json")
    assert (played.seeds, played.profit) == (expected["seeds"], expected["profit"])
    assert (again.reached, again.world) == (played.reached, 4)
