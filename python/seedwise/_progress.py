"""The bar that long work shows."""

import time
import warnings
from typing import Any

_QUIET_SECONDS = 1.0


class Bar:
    """A listener for the compiled module. Quick work shows nothing, and never imports tqdm."""

    def __init__(self, is_shown: bool) -> None:
        self._shown_from = time.monotonic() + _QUIET_SECONDS if is_shown else float("inf")
        self._bar: Any = None

    def __enter__(self) -> "Bar":
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def __call__(self, phase: str, fraction: float) -> None:
        if time.monotonic() < self._shown_from:
            return
        if self._bar is None:
            # Without ipywidgets, tqdm warns and falls back on text, which serves as well.
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                from tqdm.auto import tqdm

            self._bar = tqdm(total=1, desc=phase, leave=False, bar_format="{l_bar}{bar}| {elapsed}")
        self._bar.n = min(max(fraction, 0), 1)
        self._bar.set_description(phase)
