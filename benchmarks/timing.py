"""Times rival pieces of work in one run, and prints each ratio beside its target."""

import gc
import os
import statistics
import time
from collections.abc import Callable, Sequence
from typing import Any


def fastest(*works: Callable[[], Any], rounds: int = 7) -> list[float]:
    """The best time of each work, in seconds."""
    return [min(times) for times in _in_turns(works, rounds)]


def typical(*works: Callable[[], Any], rounds: int) -> list[float]:
    """The median time of each work, in seconds."""
    return [statistics.median(times) for times in _in_turns(works, rounds)]


def _in_turns(works: Sequence[Callable[[], Any]], rounds: int) -> list[list[float]]:
    """They take turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _work in works]
    for _round in range(rounds):
        for work, taken in zip(works, times, strict=True):
            gc.collect()
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return times


def report(
    label: str, ratio: float, *, at_least: float | None = None, at_most: float | None = None, detail: str = ""
) -> bool:
    """Prints one line, and says whether the target is met."""
    met = (at_least is None or ratio >= at_least) and (at_most is None or ratio <= at_most)
    bounds = [
        f"{word} {bound:.3g}"
        for word, bound in (("at least", at_least), ("at most", at_most))
        if bound is not None
    ]
    verdict = f"{'met' if met else 'MISSED'}: {', '.join(bounds)}" if bounds else "no target"
    print(f"{label:<58} {ratio:7.2f}  {verdict:<20} {detail}".rstrip(), flush=True)
    return met


def milliseconds(*seconds: float) -> str:
    return " / ".join(f"{1000 * value:.1f} ms" for value in seconds)


def print_load() -> None:
    """A figure taken on a busy machine says little."""
    if hasattr(os, "getloadavg"):
        print(f"Load average of the last minute: {os.getloadavg()[0]:.1f}, on {os.cpu_count()} cores")
