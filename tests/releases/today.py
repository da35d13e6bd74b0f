"""A user's program for today's Python package. At a release, name it for the commit, and start
another for what comes after. If it fails, mend the package and not the program."""

from pathlib import Path

import networkx as nx

import seedwise as sw

G = nx.DiGraph([("Ana", "Bo"), ("Bo", "Cy"), ("Di", "Ed")])
network: sw.Network = sw.read(G)
assert (len(network.nodes), network.arcs, network.directed) == (5, 3, True)
assert (network.notices, network.doubts, list(network.to_networkx())) == ((), (), list(G))
assert issubclass(sw.DoubtWarning, UserWarning) and isinstance(sw.__version__, str)

spread: sw.Spread = sw.spread(G, ["Ana"], model="threshold", samples=100, rng=1)
assert (spread.mean, spread.std_error, spread.samples) == (3, 0, 100)
assert sw.select(G, 2) == ["Ana", "Di"]

plan: sw.Plan = sw.plan(G, fee=30, value=20, budget=150, worlds=10)
first: sw.Planned = plan.now[0]
adds: sw.Estimate = first.adds
bargain: sw.Ranked = plan.ranking[0]
assert (first.node, first.cost, round(adds.value), bargain.node) == ("Ana", 30, 60, "Ana")
assert (plan.later[0].node, plan.expected_profit, plan.chance_of_loss) == ("Di", 40, 0)


def mine(state: sw.State) -> object:
    assert (state.budget_left, state.rounds_left, state.costs["Ed"]) == (None, None, 0)
    assert state.payments_left == (1 if state.active else 2)
    assert state.probability("Di", "Ed") == 1 and "Ed" in state.graph
    return max(state.open, key=lambda node: state.expected_reach([node]))


limits: sw.Settings = {"at_most": 2, "progress": False}
table: sw.Comparison = sw.compare(
    G, {"mine": mine, "ends": ["Cy", "Ed"], "ours": "planner"}, worlds=3, **limits
)
result: sw.Result = table.results["mine"]
gap: sw.Difference = table.differences[0]
last: sw.Rank = table.ranking[-1]
assert (result.profits, result.mean_profit, result.interval) == ([5, 5, 5], 5, (5, 5))
assert (gap.policy, gap.against, gap.mean) == ("mine", "ends", 3)
assert (last.policy, last.rank, table.difference("ours", "mine").mean) == ("ends", 3, 0)
assert list(table.to_pandas().mean_profit) == [5, 2, 5] and table.plot().axes

curve: sw.Sweep = sw.sweep(G, ["greedy"], over="at_most", values=[1, 2, 3], worlds=2)
point: sw.SweepPoint = curve.points[0]
plateau: sw.Plateau = curve.plateaus[0]
assert (point.value, point.comparison.results["greedy"].profits, plateau.best) == (1, [3, 3], 5)
assert list(curve.to_pandas().at_most) == [1, 2, 3] and curve.plot().axes

run: sw.Run = sw.run(G, mine, at_most=2, world=3)
end: sw.Step = run.steps[-1]
assert (run.seeds, run.activated, run.cost, run.profit) == (["Ana", "Di"], 5, 0, 5)
assert (run.reached, end.kind, end.reached) == (list(G), "finish", 5)
run.show(beside="planner", height=500)
run.save("run.html", title="Mine")
assert Path("run.html").read_text("utf-8").startswith("<!doctype html>")
assert len(run.draw([0, -1], pos=nx.circular_layout(G), columns=2, labels=True, width=5).axes) == 2

exact: sw.Exact = sw.exact(G, targets={"Ana": 1, "Bo": 1.5}, probability=0.5)
tree: sw.PolicyTree = exact.tree
branch: sw.Branch = tree.branches[0]
assert (exact.best_fixed_set, exact.optimal_profit, tree.seeds) == (["Ana"], 0.75, ["Ana"])
assert 0 < branch.probability <= 1
