"""Tables, figures and the page. tests/run-page.spec.ts plays the page."""

import base64
import dataclasses
import gzip
import html
import io
import json
import pickle
import re
from pathlib import Path
from typing import Any

import networkx as nx
import pytest

import seedwise as sw

HOSTILE = '</script><b x="1">$\\oops$'
CHAIN = [(HOSTILE, "b", 1), ("b", "c", 1), ("c", "d", 0), ("d", "e", 1)]


def test_results_are_frozen_and_show_names_as_text() -> None:
    field = {HOSTILE: [HOSTILE], "other": ["d"]}
    table = sw.compare(CHAIN, field, worlds=2)
    results: list[Any] = [
        table,
        table.results[HOSTILE],
        sw.sweep(CHAIN, field, over="at_most", worlds=1),
        sw.run(CHAIN, [HOSTILE]),
        sw.plan(CHAIN, at_most=1, worlds=2),
        sw.exact(CHAIN, targets=[HOSTILE]),
    ]
    for result in results:
        assert HOSTILE in repr(result)
        assert (
            html.escape(HOSTILE) in result._repr_html_() and "</script>" not in result._repr_html_()
        )
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.notices = []
    for figure in (table.plot(), results[2].plot(), results[3].draw()):
        figure.savefig(io.BytesIO(), format="pdf")


def test_frames_and_plots_hold_the_results(novel: Any) -> None:
    curve = sw.sweep(novel, ["random", "degree"], over="at_most", values=[3, 1], worlds=9)
    frame = curve.to_pandas().sort_values("at_most")
    lines = curve.plot().axes[0].lines
    assert [line.get_xydata().tolist() for line in lines] == [  # type: ignore[union-attr]
        frame[frame.policy == name][["at_most", "mean_profit"]].to_numpy().tolist()
        for name in ("random", "degree")
    ]
    table = curve.points[0].comparison
    means, paired = table.plot().axes
    assert [label.get_text() for label in means.get_yticklabels()] == ["degree", "random"]
    assert means.lines[0].get_xdata() == pytest.approx(table.results["degree"].interval)
    assert paired.lines[0].get_xdata() == pytest.approx(
        table.difference("random", "degree").interval
    )


def test_panels_show_the_chosen_steps_at_the_chosen_places() -> None:
    played = sw.run(CHAIN, lambda state: state.open[-1], targets={"d": 0.5, "b": 1})
    assert [ax.get_xlabel().replace("\n", ": ") for ax in played.draw().axes] == [
        "(a) At the start",
        "(b) Pay b: 2 reached so far, profit 1",
        "(c) Pay d: 4 reached so far, profit 2.5",
    ]
    pos = {node: (x, x % 2) for x, node in enumerate([HOSTILE, *"bcde"])}
    (panel,) = played.draw([-1], pos=pos).axes
    marks = {(line.get_marker(), *map(tuple, line.get_xydata())) for line in panel.lines}  # type: ignore[arg-type]
    assert marks == {("o", (0, 0)), ("o", (2, 0), (4, 0)), ("s", (1, 1), (3, 1))}
    with pytest.raises(ValueError, match="steps must be"):
        played.draw([99])
    with pytest.raises(ValueError, match=r"no \(x, y\) for the node 'b'"):
        played.draw(pos={HOSTILE: (0, 0)})


def test_a_large_graph_shows_its_cascades_alone() -> None:
    played = sw.run(nx.barabasi_albert_graph(600, 2, seed=1), [0, 1])
    (panel,) = played.draw([-1]).axes
    assert sum(len(line.get_xydata()) for line in panel.lines) == played.activated  # type: ignore[arg-type, misc]


def test_the_page_is_one_small_file_that_holds_the_run(tmp_path: Path) -> None:
    played = sw.run(CHAIN, [HOSTILE], world=3)
    played.save(tmp_path / "run.html", title=HOSTILE, beside="greedy")
    page = (tmp_path / "run.html").read_text("utf-8")
    assert len(page.encode()) < 2_000_000 and HOSTILE not in page
    (packed,) = re.findall(r'id="scenario">(.*?)<', page)
    scenario = json.loads(gzip.decompress(base64.b64decode(packed)))
    assert scenario["title"] == scenario["network"]["labels"][0] == HOSTILE
    assert (scenario["setup"]["world"], scenario["rival"]) == (3, "nsg")
    player = played.show(title=HOSTILE, beside="greedy")
    assert player and f'srcdoc="{html.escape(page)}"' in player._repr_html_()


def test_a_run_and_a_network_survive_pickling(novel: Any) -> None:
    network = sw.read(novel, probability="share")
    played = sw.run(network, lambda state: state.open[3], at_most=2)
    network_again, played_again = pickle.loads(pickle.dumps((network, played)))
    assert sw.spread(network_again, ["Marius"]).mean == sw.spread(network, ["Marius"]).mean
    assert played_again == played and played_again.show() == played.show()
    assert dataclasses.asdict(played)["seeds"] == played.seeds
