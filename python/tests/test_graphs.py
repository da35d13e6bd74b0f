"""Graphs in every form, and bad input."""

import copy
import subprocess
import sys
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import seedwise as sw


class Twin:
    def __repr__(self) -> str:
        return "twin"


def reached(graph: Any, seed: Any, **settings: Any) -> list[Any]:
    return sw.run(graph, [seed], **{"probability": 1, **settings}).reached


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_any_hashable_comes_back_as_itself(kind: Any) -> None:
    people = [1, "1", "'1'", (0, 1), frozenset([2]), Twin(), Twin(), "", " ", "\ud800", b"1", 2.5]
    graph = nx.path_graph(people, kind)
    graph.add_edges_from([(1, 1), (1, "1")])
    graph.add_node("alone", age=3)
    before = copy.deepcopy(str(nx.to_dict_of_dicts(graph)))
    assert all(a is b for a, b in zip(reached(graph, 1), people, strict=True))
    assert len(reached(graph, 2.5)) == (1 if graph.is_directed() else len(people))
    assert sw.select(graph, 2, probability=1, method="planner")[1] == "alone"
    assert sw.run(graph, lambda state: (0, 1), at_most=1).seeds == [(0, 1)]
    assert str(nx.to_dict_of_dicts(graph)) == before and not nx.is_frozen(graph)


def test_each_form_gives_the_same_graph(tmp_path: Path) -> None:
    triples = [("a", "b", 0.5), ("b", "c", 0.25), ("c", "a", 1)]
    table = pd.DataFrame(triples, columns=["Source", "Target", "probability"])
    table.to_csv(tmp_path / "ties.csv", index=False)
    renamed = table.set_axis(["x", "y", "p"], axis=1)[["p", "y", "x"]]
    graph = nx.from_pandas_edgelist(renamed, "x", "y", "p", nx.DiGraph)
    networks = [
        sw.read(iter(triples)),
        sw.read(table[["probability", "Target", "Source"]]),
        sw.read(renamed, source_column="x", target_column="y", probability="p"),
        sw.read(str(tmp_path / "ties.csv"), directed=True),
        sw.read(graph, probability="p"),
        sw.read(graph.edges(data=True), probability_column="p"),
    ]
    means = {sw.spread(network, ["a"]).mean for network in networks}
    assert len(means) == 1 and means.pop() == pytest.approx(1.625, abs=0.03)


def test_direction_weights_and_numpy() -> None:
    pairs = np.array([[1, 2], [2, 3]])
    assert reached(pairs, np.int64(2)) == [2, 3]
    assert reached(pairs, 2, reverse=True) == [2, 1]
    assert sorted(reached(pairs, 2, undirected=True)) == [1, 2, 3]
    parallel: Any = nx.MultiDiGraph([("a", "c"), ("a", "c"), ("a", "c"), ("b", "c")])
    for graph in (parallel, [("a", "c", 3), ("b", "c", 1)]):
        assert sw.exact(graph, targets=["a"], probability="share").optimal_profit == 1.75
    signed = nx.Graph([(1, 2, {"weight": -1})])
    assert sw.spread(signed, [1]).mean == 2
    with pytest.raises(ValueError, match=r"weight of the edge \(1, 2\) is -1"):
        sw.spread(signed, [1], probability="share")
    assert sw.spread(nx.empty_graph(3), [0, 2]).mean == 2


def test_a_files_doubts_are_warnings_that_say_how_to_settle_them(tmp_path: Path) -> None:
    path = tmp_path / "ties.csv"
    path.write_text("from,to,kind\nA,B,friend\nB,A,friend\nA,C,enemy\nC,A,enemy\nB,C,friend\n")
    with pytest.warns(sw.DoubtWarning, match=r"ties=\['friend'\]") as caught:
        assert sw.read(path, directed=True).arcs == 5
    assert caught[0].filename == __file__
    assert sw.read(path, directed=True, ties=["friend"]).arcs == 3


def test_files_of_people_and_seeds(tmp_path: Path) -> None:
    ties, people, seeds = (tmp_path / name for name in ("ties.csv", "people.csv", "ana.txt"))
    ties.write_text("source,target\n1,2\n2,3\n")
    people.write_text("id,cost,worth\n1,5,\n3,,40\n")
    seeds.write_text("1\n")
    played = sw.run(ties, seeds, nodes=people, directed=True)
    assert (played.policy, played.seeds, played.profit) == ("ana", ["1"], 1 + 1 + 40 - 5)
    with pytest.raises(ValueError, match=r"no node 1\. Did you mean '1'"):
        sw.spread(ties, [1], directed=True)
    ties.write_text("a b\nc\n")
    with pytest.raises(ValueError, match=r"ties\.csv: line 2"):
        sw.read(ties)


PAIRS = [("a", "b"), ("b", "c")]


@pytest.mark.parametrize(
    ("graph", "settings", "kind", "cause"),
    [
        (None, {}, TypeError, "not NoneType"),
        ({"a": ["b"]}, {}, TypeError, "not dict"),
        ([], {}, ValueError, "empty"),
        (["ab"], {}, TypeError, "edge 0 is 'ab'"),
        ([("a", "b"), ("c",)], {}, ValueError, "edge 1"),
        ([("a", None)], {}, ValueError, "lacks a node"),
        ([("a", [1])], {}, TypeError, "not hashable"),
        ([("a", "b", 3)], {}, ValueError, "is 3, not between 0 and 1. For weights"),
        ([("a", "b", "x")], {}, TypeError, "must be a number"),
        ([("a", "b", float("nan"))], {}, ValueError, "finite"),
        ([("a", "b", 0.5), ("b", "c")], {}, ValueError, r"\('b', 'c'\) has no 'probability'"),
        (pd.DataFrame({"x": ["a", None], "y": ["b", "a"]}), {}, ValueError, "row 1 .* nobody"),
        (nx.Graph(PAIRS), {"directed": True}, ValueError, "DiGraph"),
        (sw.read(PAIRS), {"undirected": True}, ValueError, "read already"),
        (PAIRS, {"probability": "p"}, ValueError, "no attribute or column 'p'"),
        (PAIRS, {"probability": 2}, ValueError, "between 0 and 1"),
        (PAIRS, {"sheet": "x"}, ValueError, "for reading files"),
        (PAIRS, {"seed": 1}, TypeError, "Did you mean 'rng'"),
        (PAIRS, {"rng": -1}, ValueError, "rng is -1"),
        (PAIRS, {"at_most": 1.5}, TypeError, "whole number"),
        (PAIRS, {"at_most": 10**30}, ValueError, "at_most"),
        (PAIRS, {"budget": float("inf")}, ValueError, "budget"),
        (PAIRS, {"fee": -1}, ValueError, "fee"),
        (PAIRS, {"worlds": 0}, ValueError, "worlds"),
        (PAIRS, {"model": "sir"}, ValueError, "no model"),
        (PAIRS, {"true_threshold": 0.5}, ValueError, "threshold"),
        (PAIRS, {"targets": {"z": 1}}, ValueError, "no node 'z'"),
        (PAIRS, {"targets": ["b"]}, ValueError, "not a target"),
        (PAIRS, {"targets": ["a"], "top": 1}, ValueError, "cannot go with"),
        (PAIRS, {"policies": "planner"}, ValueError, "say who the targets are"),
        (PAIRS, {"policies": ["a"]}, ValueError, "list of seeds"),
        (PAIRS, {"policies": [3]}, TypeError, "a policy is"),
        (PAIRS, {"policies": [["a", "a"]]}, ValueError, "twice"),
        (PAIRS, {"policies": [lambda _: None, lambda _: None]}, ValueError, "name them"),
    ],
)
def test_bad_input_names_its_cause(graph: Any, settings: Any, kind: Any, cause: str) -> None:
    with pytest.raises(kind, match=cause):
        sw.compare(graph, **{"policies": [["a"]], **settings})


def test_optional_packages_are_imported_only_where_they_are_used() -> None:
    program = """
import sys, seedwise as sw
print(sw.compare([(1, 2)], [lambda state: state.open[0], "planner"], at_most=1))
sw.run([(1, 2)], [1]).show()
assert not {"networkx", "pandas", "matplotlib", "numpy"} & sys.modules.keys()
"""
    subprocess.run([sys.executable, "-c", program], check=True)


def test_under_one_fee_a_faulty_table_of_targets_is_no_list_of_names(tmp_path: Path) -> None:
    chain, file = nx.path_graph(21), tmp_path / "targets.csv"
    file.write_text("1,10\n2,20\n1,15\n")
    with pytest.raises(ValueError, match=r"line 3.*repeat"):
        sw.plan(chain, targets=file, fee=1)
    file.write_text("3 7 12")
    assert sorted(sw.run(chain, "all", targets=file, fee=1, probability=0).seeds) == [3, 7, 12]
