"""The results and the cores' values, for the algorithms that need either."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.tables.tunnel import CORE_VALUES
from ..framework import parameters

if TYPE_CHECKING:
    from ..framework.run import Run
    from ..layers.reading import Layer


def core_values_parameter() -> parameters.Parameter:
    help_text = tr(
        "The values of each length of core, from the tunnel's stability. They are kept apart from the tests."
    )
    return parameters.source("CORE_VALUES", tr(CORE_VALUES.title), help_text, optional=True)


def read_core_values(run: Run, required: Sequence[str]) -> Layer | None:
    """None where the test results stand alone."""
    if run.given("CORE_VALUES"):
        return run.read("CORE_VALUES", CORE_VALUES, required)
    if not run.given("RESULTS"):
        raise InputError(tr("There is nothing to show. Give the test results, the values from cores, or both."))
    return None
