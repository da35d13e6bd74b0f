"""Policies of the user's own."""

import traceback
from pathlib import Path
from typing import Any

import networkx as nx
import pytest

import seedwise as sw


def test_a_function_meets_the_same_worlds_under_any_name(novel: Any) -> None:
    hubs = ["Valjean", "Marius"]
    field: Any = {"degree": lambda state: hubs, "set": hubs, "theirs": "degree"}
    table = sw.compare(novel, field, worlds=30)
    assert table.results["degree"].profits == table.results["set"].profits
    assert (
        sw.run(novel, field["degree"], at_most=2, world=7).profit == table.results["set"].profits[7]
    )
    assert table.results["theirs"].profits != table.results["set"].profits


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiDiGraph])
def test_the_residual_graph_is_the_subgraph_of_those_left(kind: Any) -> None:
    graph = kind(nx.gnp_random_graph(30, 0.15, seed=1, directed=kind is not nx.Graph))
    nx.set_node_attributes(graph, "red", "colour")
    states: list[sw.State] = []

    def policy(state: sw.State) -> Any:
        states.append(state)
        return max(state.open, key=state.graph.degree)

    sw.compare(graph, policy, at_most=4, active=[3], worlds=5, probability=0.1)
    assert len(states) == 20
    for state in states:
        left = graph.subgraph(set(graph) - {3, *state.active})
        assert state.graph.is_directed() == graph.is_directed() and nx.is_frozen(state.graph)
        assert set(state.open) == set(state.graph) == set(left)
        assert dict(state.graph.degree) == dict(left.degree)
        assert all(set(state.graph[node]) == set(left[node]) for node in left)
        assert set(dict(state.graph.nodes(data="colour")).values()) == {"red"}


def test_the_residual_graph_is_read_only_but_its_copies_are_not(novel: Any) -> None:
    def policy(state: sw.State) -> None:
        with pytest.raises(nx.NetworkXError, match="read-only"):
            state.graph.remove_node("Valjean")
        with pytest.raises(nx.NetworkXError, match="read-only"):
            state.graph["Valjean"]["Marius"]["weight"] = 0
        for own in (state.graph.copy(), state.graph.to_directed()):
            own["Valjean"]["Marius"]["weight"] = 0
            own.remove_node("Valjean")
        assert nx.core_number(state.graph) == nx.core_number(novel)
        assert state.graph["Valjean"]["Marius"] == {"weight": 19}
        calls.append(state)

    calls: list[sw.State] = []
    assert sw.run(novel, policy, at_most=1).seeds == [] and len(calls) == 1


def test_limits_and_near_misses() -> None:
    ties = [("a", "v", 0.25), ("b", "v", 0.25), ("v", "x", 1)]
    seen = set()

    def policy(state: sw.State) -> Any:
        left = state.budget_left, state.payments_left, state.rounds_left
        chances = state.probability("b", "v"), state.expected_reach(["b"])
        seen.add((*state.active, *state.costs.items(), left, *(round(one, 9) for one in chances)))
        return state.open[0]

    sw.compare(ties, policy, targets={"a": 1, "b": 2}, budget=5, rounds=3, model="lt", worlds=30)
    assert seen == {
        (("a", 1), ("b", 2), (5, None, 3), 0.25, 1.5),
        ("a", ("b", 2), (4, None, 2), 0.333333333, 1.666666667),
        ("a", "v", "x", ("b", 2), (4, None, 2), 0, 1),
    }


def test_an_exception_keeps_its_traceback_and_gains_the_world(novel: Any) -> None:
    worlds = iter([1, 1, 1, 0])

    def mine(state: sw.State) -> None:
        print(1 / next(worlds))

    with pytest.raises(ZeroDivisionError) as caught:
        sw.compare(novel, [mine], at_most=1)
    assert caught.value.__notes__ == ["Raised by the policy mine, in world 3."]
    assert traceback.extract_tb(caught.tb)[-1].line == "print(1 / next(worlds))"


@pytest.mark.parametrize(
    ("move", "cause"),
    [
        ("Valjean", "Valjean.*(paid|reached)"),
        ("Valjan", "no node 'Valjan'. Did you mean 'Valjean'"),
        ("Marius", "Marius.* not a target"),
        (["Valjean", "Myriel", "Fantine"], "Fantine"),
        ([[1]], r"no node \[1\]"),
        (3.5, "no node 3.5"),
    ],
)
def test_an_illegal_move_says_who_and_why(novel: Any, move: Any, cause: str) -> None:
    targets = ["Valjean", "Myriel", "Fantine"]
    with pytest.raises(ValueError, match=f"mine, in world 0: .*{cause}"):
        sw.compare(novel, {"mine": lambda _: move}, targets=targets, at_most=2, probability=0)


def test_a_function_may_call_the_package_and_a_kept_state_says_what_it_lacks(novel: Any) -> None:
    kept: list[sw.State] = []

    def nested(state: sw.State) -> Any:
        kept.append(state)
        inner = sw.run(state.graph, lambda inner: inner.open[0], at_most=1)
        assert state.expected_reach(inner.seeds) >= 1
        return inner.seeds

    assert len(sw.run(novel, nested, at_most=2).seeds) == 2
    assert kept[0].active == []
    with pytest.raises(ValueError, match="only inside the call"):
        kept[0].expected_reach(["Valjean"])


def test_a_saved_function_keeps_its_rounds_in_a_comparison(tmp_path: Path) -> None:
    ties, path = [("a", "b", 0.5)], tmp_path / "run.json"

    def in_turn(state: sw.State) -> Any:
        return state.open[0]

    runs = (sw.run(ties, in_turn, fee=0.25, world=world) for world in range(20))
    next(run for run in runs if run.seeds == ["a", "b"]).save(path)
    saved = sw.compare(path, worlds=20).results["in_turn"].profits
    # Its second round passes over b in the worlds where a has reached b.
    assert set(saved) == {1.5, 1.75}
