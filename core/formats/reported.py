"""Reported pressures that may not be what they claim: kgf/cm² that nobody converted, or a net yield pressure."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..i18n import tr
from ..tables.site import IMPOSSIBLE, NET_YIELD, UNKNOWN_PROBE, WRONG_UNIT
from .placing import join_notes
from .units import factor

AUTOMATIC = "auto"
KGF, KGF_WHERE_DOUBTFUL = "kgf/cm2", "kgf/cm2 where doubtful"
NET, NET_WHERE_DOUBTFUL = "net", "net where doubtful"
#: Water alone presses with 10 kN/m² for each metre of depth. Ps and Py together hardly stay below half of that,
_LEAST_PRESSURES = 5.0
#: nor Ps alone below a seventh.
_LEAST_START = 1.5
#: In kN/m²: what a log calls rock is stiffer than firm clay.
_LEAST_ROCK_MODULUS = 10_000.0
#: In kN/m². Even where its pressures look possible, rotten rock is stiffer than soft clay and yields above this.
_SOFT_CLAY_MODULUS, _LEAST_ROCK_YIELD = 2_000.0, 50.0
#: In MPa: no rock mass is stiffer, and no probe presses harder.
_MOST_MODULUS, _MOST_PRESSURE = 200_000.0, 200.0
#: A straight part whose pressure rises by this share of E would widen the hole by two thirds.
_MOST_RISE = 0.5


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
    probe_doubt: str | None = None

    @property
    def looks_like_kgf(self) -> bool | None:
        """None where the values cannot tell."""
        if math.isnan(self.start) and math.isnan(self.yielding):
            return True if self.in_rock and self.modulus < _LEAST_ROCK_MODULUS else None
        together = self.yielding + (self.start if self.start > 0 else 0)
        if self.in_rock and (self.modulus < _SOFT_CLAY_MODULUS or together < _LEAST_ROCK_YIELD):
            return True
        return together < _LEAST_PRESSURES * self.depth or self.start < _LEAST_START * self.depth

    @property
    def looks_net(self) -> bool:
        return self.yielding <= self.start


def doubt_fields(doubts: Sequence[tuple[str, str | None]]) -> dict[str, str | None]:
    """The fields ``doubt`` and ``doubt_kind``, from pairs of a kind and a sentence. The sentence may be None."""
    kinds = dict.fromkeys(kind for kind, text in doubts if text)
    return {"doubt": join_notes(*(text for _, text in doubts)), "doubt_kind": ",".join(kinds) or None}


def impossibility(start: float, yielding: float, modulus: float) -> str | None:
    """Why no ground can have this Ps, gross Py and E, in MPa, and how to settle it. NaN is not held against them."""
    if yielding <= start:
        cause = tr("The reported Py is not above Ps, which a gross yield pressure must be.")
    elif yielding > modulus:
        cause = tr("The reported Py is higher than the modulus, which no ground allows.")
    elif yielding - (start if start > 0 else 0) > _MOST_RISE * modulus:
        cause = tr("The reported Py is so near the modulus that the wall would move by over half its radius.")
    elif modulus > _MOST_MODULUS or yielding > _MOST_PRESSURE:
        cause = tr("The reported values are higher than any rock mass has.")
    else:
        return None
    return " ".join([cause, tr("Correct them from the report and clear 'doubt', or accept the test in review.")])


def settle(tests: Sequence[Reported], meaning: Meaning) -> list[dict[str, Any]]:
    """The fields of one hole's tests: values in MPa with Py gross, a ``doubt`` and its kind, and a ``note``.

    One person wrote all of a hole's tests, so what some of them show casts doubt on the rest.

    >>> settle([Reported(10, 600, 400, 50_000)], Meaning(yield_pressure="net"))[0]["rep_py_mpa"]
    1.0
    """
    votes = [test.looks_like_kgf for test in tests]
    hole_in_kgf = votes.count(True) >= max(votes.count(False), 1)
    hole_is_net = any(test.looks_net for test in tests)
    return [_settle(test, meaning, hole_in_kgf or bool(vote), hole_is_net) for test, vote in zip(tests, votes)]


def _settle(test: Reported, meaning: Meaning, like_kgf: bool, hole_is_net: bool) -> dict[str, Any]:
    doubts: list[tuple[str, str | None]] = []
    notes = []
    unit = KGF if meaning.unit == KGF_WHERE_DOUBTFUL and like_kgf else meaning.unit
    if unit == KGF:
        notes.append(tr("The reported values are converted from kgf/cm²."))
    elif like_kgf and unit == AUTOMATIC:
        text = tr(
            "The values are too low for kN/m² in this ground, and look like kgf/cm². Check the report, and import "
            "again with PRESSURE_UNIT set: 'kgf/cm2 where doubtful' converts them, and 'kN/m2' keeps them."
        )
        doubts.append((WRONG_UNIT, text))
    yielding, said, cause = test.yielding, meaning.yield_pressure, ""
    if math.isnan(yielding):
        pass
    elif said == NET or (said == NET_WHERE_DOUBTFUL and hole_is_net):
        yielding += test.start
        known = math.isfinite(yielding)
        notes.append(tr("Ps is added to the net Py.") if known else tr("A net Py without Ps gives no gross Py."))
    elif test.looks_net and said == AUTOMATIC:
        yielding += test.start
        cause = tr("The reported Py is not above Ps, so it looks like a net yield pressure, and Ps is added.")
    elif hole_is_net and said == AUTOMATIC:
        cause = tr("Other tests in this hole look like net yield pressures. This one is taken as gross.")
    if cause:
        doubts.append((NET_YIELD, " ".join([cause, tr("Check the report, and import again with YIELD_PRESSURE set.")])))
    size = factor(unit, "MPa") or 0.001
    start, yielding, modulus = (round(value * size, 9) for value in (test.start, yielding, test.modulus))
    doubts += [(IMPOSSIBLE, impossibility(start, yielding, modulus)), (UNKNOWN_PROBE, test.probe_doubt)]
    values = {"rep_ps_mpa": start, "rep_py_mpa": yielding, "rep_e_mpa": modulus}
    return {**values, **doubt_fields(doubts), "note": join_notes(*notes)}
