"""What the engineer tells the interpretation: the assumptions of a run, and the picks on one test."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from dataclasses import dataclass, fields

from ..defaults import POISSON, UNIT_WEIGHT
from ..errors import InputError
from ..i18n import tr
from ..tables.results import GIVEN, SAKURAI_LEVELS
from .models import AUTO, METHODS, TAKEUCHI

#: Stored settings leave out what equals the defaults of the first release. These have changed since.
_FIRST_DEFAULTS = {"method": TAKEUCHI, "fix_sigma_h": True}


@dataclass(frozen=True)
class Settings:
    """The assumptions of a run. Unit weight is in kN/m³ and angles in degrees."""

    poisson: float = POISSON
    unit_weight: float = UNIT_WEIGHT
    #: None leaves σh to the curve, and stands for ν/(1 − ν) where that gives none.
    k0: float | None = None
    #: One of ``models.METHODS``.
    method: str = AUTO
    #: None stands for the contractor's, or else for about 30°.
    phi_residual: float | None = None
    #: One standard deviation of a σh that is not from the curve, as a share of it.
    sigma_h_uncertainty: float = 0.2
    #: What the c-φ fit holds as it is given. Otherwise the value is a soft prior.
    fix_g: bool = False
    fix_sigma_h: bool = False
    fix_phi_residual: bool = True
    #: ``regression`` or ``abe``.
    loop_method: str = "regression"
    #: Whether tests with a disturbed wall count in the trend of critical strain.
    include_disturbed: bool = False
    sakurai: tuple[float, ...] = SAKURAI_LEVELS
    #: The vertical depth of the water level in m, for tests without their own.
    water_depth: float | None = None

    def __post_init__(self) -> None:
        if self.method not in METHODS or self.loop_method not in ("regression", "abe"):
            raise InputError(
                tr("The yield method is auto, takeuchi, continuous, line or abe; the loop method regression or abe.")
            )
        if not (0 <= self.poisson <= 0.5 and self.unit_weight > 0 and self.earth_pressure >= 0):
            raise InputError(tr("Poisson's ratio must be from 0 to 0.5, and the unit weight and K0 positive."))

    @property
    def earth_pressure(self) -> float:
        """The K0 in use."""
        return self.poisson / (1 - self.poisson) if self.k0 is None else self.k0

    def to_json(self) -> str:
        """The settings that differ from the first release's defaults, short enough for any file format."""
        usual = {field.name: field.default for field in fields(self)} | _FIRST_DEFAULTS
        own = {name: getattr(self, name) for name in usual if getattr(self, name) != usual[name]}
        return json.dumps(own, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: object) -> Settings:
        """The settings that results were made with; the defaults where a table records none."""
        try:
            given = {**_FIRST_DEFAULTS, **json.loads(text)} if isinstance(text, str) else {}
            known = {field.name: given[field.name] for field in fields(cls) if field.name in given}
            return cls(**{**known, "sakurai": tuple(known.get("sakurai", SAKURAI_LEVELS))})
        except (ValueError, TypeError):
            return cls()


@dataclass(frozen=True)
class Conditions:
    """What is known of one test besides its curve and its σh. What is not known is NaN."""

    #: Where its σh comes from. One from depth gives way to the curve's, unless the settings give K0 or hold σh.
    stress_from: str | None = GIVEN
    #: The pore pressure in MPa.
    pore: float = math.nan
    #: The contractor's residual friction angle in degrees.
    phi_residual: float = math.nan
    #: The volume of a Ménard probe's cell in cm³.
    probe_volume: float = math.nan


@dataclass(frozen=True)
class Picks:
    """The engineer's corrections to one test. Pressures are in MPa, and NaN where the automatic pick stands."""

    start: float = math.nan
    end: float = math.nan
    py: float = math.nan
    #: Ranges of reading numbers to leave out, ends included.
    excluded: tuple[tuple[int, int], ...] = ()

    def __bool__(self) -> bool:
        return bool(self.excluded) or not all(map(math.isnan, (self.start, self.end, self.py)))


def parse_ranges(text: str | None) -> tuple[tuple[int, int], ...]:
    """Reading numbers as the field ``pick_exclude`` holds them.

    >>> parse_ranges("3, 10-14")
    ((3, 3), (10, 14))
    """
    ranges = []
    for part in filter(None, re.split(r"[,;\s]+", re.sub(r"\s*-\s*", "-", unicodedata.normalize("NFKC", text or "")))):
        match = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", part)
        if match is None:
            problem = tr("The excluded readings '{text}' cannot be read. Write their numbers as in 3,10-14.")
            raise InputError(problem.format(text=text))
        first, last = sorted((int(match[1]), int(match[2] or match[1])))
        ranges.append((first, last))
    return tuple(ranges)


def format_ranges(numbers: set[int]) -> str:
    """The inverse of ``parse_ranges``, from single numbers.

    >>> format_ranges({3, 10, 11, 12})
    '3,10-12'
    """
    starts = sorted(number for number in numbers if number - 1 not in numbers)
    ends = sorted(number for number in numbers if number + 1 not in numbers)
    return ",".join(str(first) if first == last else f"{first}-{last}" for first, last in zip(starts, ends))
