"""The parameter for Sakurai's warning levels, which the interpretation and the monitoring share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.tables.results import SAKURAI_LEVELS
from ..framework.parameters import Parameter, text

if TYPE_CHECKING:
    from ..framework.run import Run


def levels_parameter() -> Parameter:
    help_text = tr(
        "Levels I, II and III in per cent at E = 1 MPa. The defaults are recalled, not checked against his paper."
    )
    return text("SAKURAI_LEVELS", tr("Sakurai's warning levels"), help_text, ", ".join(map(str, SAKURAI_LEVELS)))


def read_levels(run: Run) -> tuple[float, ...]:
    from ...core.formats.numbers import parse_number

    levels = tuple(map(parse_number, run.text("SAKURAI_LEVELS").replace(",", " ").replace(";", " ").split()))
    if len(levels) != 3 or not 0 < levels[0] < levels[1] < levels[2]:
        raise InputError(tr("Sakurai's levels must be three rising numbers, as in 1.438, 3.372, 7.905."))
    return levels
