"""Times rival pieces of work in one run, and prints each ratio beside its target."""

import gc
import time
from collections.abc import Callable
from typing import Any


def fastest(*works: Callable[[], Any], rounds: int = 7) -> list[float]:
    """The best time of each work, in seconds. They take turns, so that a busy machine slows all alike."""
    best = [float("inf")] * len(works)
    for _round in range(rounds):
        for index, work in enumerate(works):
            gc.collect()
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def report(
    label: str, ratio: float, *, at_least: float | None = None, at_most: float | None = None, detail: str = ""
) -> bool:
    """Prints one line, and says whether the target is met."""
    met = (at_least is None or ratio >= at_least) and (at_most is None or ratio <= at_most)
    bounds = [
        f"{word} {bound:g}"
        for word, bound in (("at least", at_least), ("at most", at_most))
        if bound is not None
    ]
    verdict = f"{'met' if met else 'MISSED'}: {', '.join(bounds)}" if bounds else "no target"
    print(f"{label:<52} {ratio:7.2f}  {verdict:<20} {detail}".rstrip(), flush=True)
    return met


def milliseconds(*seconds: float) -> str:
    return " / ".join(f"{1000 * value:.1f} ms" for value in seconds)
