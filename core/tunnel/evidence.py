"""Which tests may speak for the tunnel, and how far their word carries."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..defaults import POISSON
from ..formats.ids import name_key
from ..i18n import mark, tr
from ..levels import Terrain, level_of, terrain_at, vertical_depths
from ..status import has_bad_status, is_disturbed, is_rejected, is_unsettled, status_of
from ..tables.results import NO_YIELD, RESULTS, UNUSABLE
from ..tables.schema import X, Y, Z
from ..tables.tunnel import MAX_DISTANCE, VERTICAL_WEIGHT
from .route import Route

#: Why a test is left out, in the order in which the reasons are tried.
REASONS = {
    "rejected": mark("rejected by the engineer"),
    "unusable": mark("status is unusable"),
    "bad_status": mark("status is none of yielded, no_yield and unusable"),
    "unsettled": mark("values in doubt; import them in the right unit, correct them, or accept the test in review"),
    "disturbed": mark(
        "disturbed wall; it counts only where it makes the class worse, unless you let disturbed tests in"
    ),
    "no_position": mark("no position on the map"),
    "no_level": mark("no elevation; give Z or level_m, or a depth and a terrain model that covers the hole"),
    "no_modulus": mark("no positive e_mpa"),
    "no_strain": mark("no positive eps0_pct, nor a lower bound in eps0_lo_pct"),
    "no_strength": mark("no positive ucs_mpa or is50_mpa"),
    "in_soil": mark("the log has soil there, so the core is a boulder or the like"),
    "out_of_reach": mark("out of reach of the tunnel, or screened by nearer tests"),
    "other_ground": mark("made in other ground than the tunnel's beside it"),
}
#: Names listed for each reason in a message.
NAMES_SHOWN = 30
_MARKS = ["bound", "disturbed", "doubted"]


@dataclass(frozen=True)
class Reach:
    """A test is in reach when hypot(plan distance, ``vertical_weight`` × difference in level) ≤ ``distance``."""

    distance: float = MAX_DISTANCE
    vertical_weight: float = VERTICAL_WEIGHT

    def scaled(self, points: np.ndarray) -> np.ndarray:
        """Rows of (x, y, level) in the space where plain distance decides the reach."""
        return np.asarray(points, float) * (1, 1, self.vertical_weight)


@dataclass(frozen=True, eq=False)
class Evidence:
    """Rows of the results table, split in two. Both keep its index and gain these columns:

    ``eps0`` (a fraction: the value, or the lower bound where ``bound``), ``bound`` and ``disturbed``.
    ``e_mpa`` and the level are filled in where they follow from other fields. ``left_out`` has a ``reason`` too.
    """

    tests: pd.DataFrame
    left_out: pd.DataFrame

    def notes(self) -> list[str]:
        """One sentence for each reason, naming the tests."""
        notes = []
        for code, reason in REASONS.items():
            names = self.left_out.loc[self.left_out["reason"] == code, "test_id"].tolist()
            if names:
                shown = ", ".join(names[:NAMES_SHOWN]) + (", …" if len(names) > NAMES_SHOWN else "")
                text = tr("{count} test(s) left out ({reason}): {names}")
                notes.append(text.format(count=len(names), reason=tr(reason), names=shown))
        return notes


def usable_tests(
    results: pd.DataFrame,
    terrain: Terrain | None = None,
    include_disturbed: bool = False,
    poisson: float = POISSON,
    need_values: bool = True,
) -> Evidence:
    """Pick the tests that a map may rest on. ``eps0_est_pct`` is an estimate, and is never read.

    Without ``need_values`` a test counts on its status and position alone. ``poisson`` serves tests that have no
    ν of their own, where E must come from G, or ε0 from (1 + ν) Py / E.
    """
    tests = RESULTS.complete(results.reindex(columns=list(dict.fromkeys([*results.columns, X, Y, Z]))))
    unnamed = [tr("row {row}").format(row=row + 1) for row in range(len(tests))]
    tests["test_id"] = tests["test_id"].where(tests["test_id"].notna(), np.array(unnamed, object))
    status = status_of(tests)
    _add_values(tests, status, poisson)
    tests[Z] = level_of(tests).fillna(terrain_at(tests, terrain, level_of(tests).isna()) - vertical_depths(tests))
    tests["disturbed"] = is_disturbed(tests)
    faults = {
        "rejected": is_rejected(tests),
        "unusable": (status == UNUSABLE) & ~has_bad_status(tests),
        "bad_status": has_bad_status(tests),
        "unsettled": is_unsettled(tests),
        "disturbed": tests["disturbed"] & (not include_disturbed),
        "no_position": ~np.isfinite(tests[[X, Y]].astype(float)).all(axis=1),
        "no_level": ~np.isfinite(tests[Z]),
        "no_modulus": tests["e_mpa"].isna() & need_values,
        "no_strain": tests["eps0"].isna() & need_values,
    }
    reason = np.select([fault.to_numpy(bool) for fault in faults.values()], list(faults), "")
    return Evidence(tests[reason == ""].copy(), tests.assign(reason=reason)[reason != ""])


def unit_keys(units: pd.Series) -> np.ndarray:
    """Units' names as they are compared: apart from case, width and spaces, and empty where there is none."""
    return np.array([name_key(unit) for unit in units], object)


def joined(first: pd.DataFrame, second: pd.DataFrame) -> pd.DataFrame:
    """Two tables of tests as one, with the columns of both."""
    columns = list(dict.fromkeys([*first.columns, *second.columns, *_MARKS]))
    tables = [table.assign(**table.reindex(columns=_MARKS).eq(True)) for table in (first, second) if len(table)]
    return pd.concat(tables or [first], ignore_index=True).reindex(columns=columns)


def speaks_for(tested: np.ndarray, kind: str) -> np.ndarray:
    """Which tests, by their kinds of ground, speak for a place of this kind. "" is not known, and suits any."""
    return (tested == kind) | (tested == "") | (not kind)


def with_route_units(tests: pd.DataFrame, route: Route) -> pd.DataFrame:
    """The tests, where those with no unit of their own take the one that the route gives at their position."""
    bare = tests["unit"].isna().to_numpy()
    if not (route.has_units and bare.any()):
        return tests
    xy = tests.loc[bare, [X, Y]].to_numpy(float)
    place = route.locate(xy)
    units = tests["unit"].to_numpy(object).copy()
    units[bare] = route.unit_at(place["alignment"].to_numpy(), place["chainage_m"].to_numpy(), xy)
    return tests.assign(unit=pd.Series(units, tests.index, object))


def _add_values(tests: pd.DataFrame, status: pd.Series, poisson: float) -> None:
    def positive(name: str) -> pd.Series:
        return tests[name].where(np.isfinite(tests[name]) & (tests[name] > 0))

    factor = 1 + tests["poisson"].where(tests["poisson"].between(0, 0.5), poisson)
    modulus = positive("e_mpa").fillna(2 * factor * positive("g_mpa"))
    if "e_lo_mpa" in tests:
        # The ratio hangs on ε0·E, which is (1 + ν) Py whatever E is taken to be.
        bounded = modulus.isna() & positive("e_lo_mpa").notna()
        modulus = modulus.fillna(positive("e_lo_mpa"))
        tests.loc[bounded, ["eps0_pct", "eps0_lo_pct"]] = np.nan
    value = (positive("eps0_pct") / 100).fillna(factor * positive("py_mpa") / modulus)
    pressure = positive("py_lo_mpa").fillna(positive("p_max_mpa"))
    least = (positive("eps0_lo_pct") / 100).fillna(factor * pressure / modulus)
    bound = status == NO_YIELD
    # Whatever a test that never yielded has in its value fields can only be a bound.
    tests["e_mpa"], tests["bound"], tests["eps0"] = modulus, bound, value.where(~bound, least.fillna(value))
