"""Reported pressures that may not be what they claim: kgf/cm² that nobody converted, or a net yield pressure."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..i18n import tr
from .placing import join_notes

AUTOMATIC = "auto"
KGF, KGF_WHERE_DOUBTFUL = "kgf/cm2", "kgf/cm2 where doubtful"
NET, NET_WHERE_DOUBTFUL = "net", "net where doubtful"
_MPA_PER_KGF = 0.0980665
#: Water alone presses with 10 kN/m² for each metre of depth. Ps and Py together hardly stay below half of that,
_LEAST_PRESSURES = 5.0
#: nor Ps alone below a seventh.
_LEAST_START = 1.5
#: In kN/m²: what a log calls rock is stiffer than firm clay.
_LEAST_ROCK_MODULUS = 10_000.0


@dataclass(frozen=True)
class Meaning:
    """What the user says the values are. With "auto" they are kN/m² and gross, and doubts are flagged."""

    unit: str = AUTOMATIC
    yield_pressure: str = AUTOMATIC


@dataclass(frozen=True)
class Reported:
    """A test's depth in metres, and Ps, Py and E as written, which should be in kN/m². NaN where absent."""

    depth: float
    start: float
    yielding: float
    modulus: float
    in_rock: bool = False

    @property
    def looks_like_kgf(self) -> bool | None:
        """None where the values cannot tell."""
        if math.isnan(self.start) and math.isnan(self.yielding):
            return True if self.in_rock and self.modulus < _LEAST_ROCK_MODULUS else None
        together = self.yielding + (self.start if self.start > 0 else 0)
        return together < _LEAST_PRESSURES * self.depth or self.start < _LEAST_START * self.depth

    @property
    def looks_net(self) -> bool:
        return self.yielding <= self.start


def settle(tests: Sequence[Reported], meaning: Meaning) -> list[dict[str, Any]]:
    """The fields of one hole's tests: values in MPa with Py gross, a ``doubt``, and a ``note`` of what was done.

    One person wrote all of a hole's tests, so what some of them show casts doubt on the rest.

    >>> settle([Reported(10, 600, 400, 50_000)], Meaning(yield_pressure="net"))[0]["rep_py_mpa"]
    1.0
    """
    votes = [test.looks_like_kgf for test in tests]
    hole_in_kgf = votes.count(True) >= max(votes.count(False), 1)
    hole_is_net = any(test.looks_net for test in tests)
    return [_settle(test, meaning, hole_in_kgf or bool(vote), hole_is_net) for test, vote in zip(tests, votes)]


def _settle(test: Reported, meaning: Meaning, like_kgf: bool, hole_is_net: bool) -> dict[str, Any]:
    doubts, notes = [], []
    in_kgf = meaning.unit == KGF or (meaning.unit == KGF_WHERE_DOUBTFUL and like_kgf)
    if in_kgf:
        notes.append(tr("The reported values are converted from kgf/cm²."))
    elif like_kgf and meaning.unit == AUTOMATIC:
        doubts.append(
            tr("The values are too low for kN/m² at this depth, and look like kgf/cm². If so, import them as that.")
        )
    yielding, said = test.yielding, meaning.yield_pressure
    if math.isnan(yielding):
        pass
    elif said == NET or (said == NET_WHERE_DOUBTFUL and hole_is_net):
        yielding += test.start
        known = math.isfinite(yielding)
        notes.append(tr("Ps is added to the net Py.") if known else tr("A net Py without Ps gives no gross Py."))
    elif test.looks_net and said == AUTOMATIC:
        yielding += test.start
        doubts.append(tr("The reported Py is not above Ps, so it looks like a net yield pressure, and Ps is added."))
    elif test.looks_net:
        doubts.append(tr("The reported Py is not above Ps, which a gross yield pressure must be."))
    elif hole_is_net and said == AUTOMATIC:
        doubts.append(tr("Other tests in this hole look like net yield pressures. This one is taken as gross."))
    if yielding > test.modulus:
        doubts.append(tr("The reported Py is higher than the modulus, which no ground allows."))
    per_mpa = 1 / _MPA_PER_KGF if in_kgf else 1000
    written = {"rep_ps_mpa": test.start, "rep_py_mpa": yielding, "rep_e_mpa": test.modulus}
    values = {name: round(value / per_mpa, 9) for name, value in written.items()}
    return {**values, "doubt": join_notes(*doubts), "note": join_notes(*notes)}
