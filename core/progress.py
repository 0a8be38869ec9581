"""How long work reports its progress and learns that it was cancelled."""

from typing import Callable

#: Called with the fraction done, from 0 to 1. It raises ``Cancelled`` to stop the work.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The progress of work that nobody watches."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a step that takes the whole from ``start`` to ``end``."""
    return lambda fraction: progress(start + (end - start) * fraction)
