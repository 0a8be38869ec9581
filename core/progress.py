"""How long work reports its progress and its findings, and learns that it was cancelled."""

import logging
from typing import Callable, Protocol

#: Called with the fraction done, from 0 to 1. It raises ``Cancelled`` to stop the work.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The progress of work that nobody watches."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a step that takes the whole from ``start`` to ``end``."""
    return lambda fraction: progress(start + (end - start) * fraction)


class Log(Protocol):
    """Hears what a job found and what it left out. An algorithm's run is one."""

    def info(self, text: str) -> None: ...

    def warn(self, text: str) -> None: ...


class PythonLog:
    """Tells the logger ``rockstrain``, whose warnings Python prints unless it is set up otherwise."""

    def info(self, text: str) -> None:
        logging.getLogger("rockstrain").info(text)

    def warn(self, text: str) -> None:
        logging.getLogger("rockstrain").warning(text)
