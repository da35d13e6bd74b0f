"""The homework, the manual and a user's program for each release."""

import json
import re
import runpy
from pathlib import Path
from typing import Any

import pytest


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


def test_the_homework_runs_and_its_starting_policy_loses_to_the_planner(root: Path) -> None:
    names: dict[str, Any] = {}
    for cell in json.loads((root / "examples/homework.ipynb").read_text("utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    gap = names["table"].difference("mine", "planner")
    assert gap.significant and gap.mean < 0
    assert names["played"].profit == names["table"].results["mine"].profits[names["worst"]]


def test_the_examples_of_the_manual_run(root: Path) -> None:
    pages = "".join((root / page).read_text("utf-8") for page in ("README.md", "docs/python.md"))
    examples = re.findall(r"```python\n(.*?)```", pages, re.DOTALL)
    assert examples
    exec("\n".join(examples), {})


def test_the_program_of_each_release_runs(root: Path) -> None:
    programs = sorted(root.glob("tests/releases/*.py"))
    assert programs
    for program in programs:
        runpy.run_path(str(program))
