"""The chapter of the parameters of each geological unit, from the pressuremeter and from cores."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from ..boreholes.values import is_effective, listed, measured
from ..i18n import tr
from ..plots.trends import draw_critical_strain, draw_stiffness, draw_yield_with_depth
from ..pressuremeter.settings import Settings
from ..status import is_disturbed, is_unsettled, is_usable
from ..tables.results import EFFECTIVE, LOOPS, RESULTS, STRENGTH, STRESS_BASES, TOTAL, UNUSABLE, split_flags
from ..tables.tunnel import CORE_VALUES
from ..tunnel.evidence import unit_keys
from .beside import EITHER_WAY, qualified
from .document import Block, Heading, Paragraph
from .parts import MISSING, STRENGTH_GROUP, Row, SiteToReport, declared, grid, picture, shown, span

#: What a unit's table lists: the moduli, and then what a disturbed wall spoils.
_MODULI = ("e_mpa", "g_mpa", "g_loop_mpa", "em_mpa")
_SPOILT = (
    *("py_mpa", "eps0_pct", "c_mpa", "phi_deg", "sigma_curve_mpa", "cu_mpa", "p_limit_mpa"),
    *("phi_hughes_deg", "psi_hughes_deg", "p_creep_mpa", "plm_mpa"),
)
_OF_CORES = ("ucs_mpa", "rqd_pct", "gsi", "e_mpa", "eps0_pct", "c_mpa", "phi_deg")
#: Flags of tests that are unusable only because they give a modulus and no more.
_MODULUS_ONLY = {"jack", "no_reported_py"}
_MOST_ROWS = 1000
#: A plot's height in inches, and the place of its axes, which leaves room for a legend.
_PLOT_HEIGHT, _PLOT_BOX = 2.75, (0.095, 0.15, 0.61, 0.83)

_Listed = Iterator[tuple[str, pd.Series]]


def unit_parameters(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    if tests.empty and site[STRENGTH].empty:
        return _from_cores(site[CORE_VALUES])
    include = Settings.from_json(next(iter(tests["settings"].dropna()), None)).include_disturbed
    note = tr("Lower bounds come from tests that never yielded, and are not mixed with measured values.")
    if not include and is_disturbed(tests).any():
        note += " " + tr("Tests in a disturbed wall count for the moduli only.")
    if tests["cu_mpa"].notna().any():
        note += " " + tr(EITHER_WAY)
    if (unsettled := is_usable(tests) & is_unsettled(tests)).any():
        text = tr("These tests are left out until the doubt about their values is settled: {names}.")
        note += " " + text.format(names=listed(tests["test_id"][unsettled]))
    tests = tests[~unsettled]
    table = _ranges(tests, lambda own: _values(own, include), tr("Tests"))
    plots = _plots(site, tests, include)
    return [
        Paragraph(note, "lead" if table else "plain"),
        *table,
        *_from_cores(site[CORE_VALUES]),
        *_strength(site[STRENGTH]),
        *plots,
    ]


def _ranges(table: pd.DataFrame, listing: Callable[[pd.DataFrame], _Listed], counted: str) -> list[Block]:
    """The range and median of each parameter that ``listing`` gives for a unit's rows."""
    rows = []
    for _, own in table.groupby(unit_keys(table["unit"])):
        name = own["unit"].iloc[0] or tr("No unit given")
        every = ((what, values.to_numpy(float)) for what, values in listing(own))
        found = [(what, values[known]) for what, values in every if (known := ~np.isnan(values)).any()]
        for place, (what, values) in enumerate(found):
            figures = map(shown, (values.min(), np.median(values), values.max()))
            rows.append(("" if place else name, what, str(len(values)), *figures))
        if not found:
            rows.append((name, tr("No usable value"), "0", MISSING, MISSING, MISSING))
    headings = (RESULTS["unit"].alias, tr("Parameter"), counted, tr("Lowest"), tr("Median"), tr("Highest"))
    return grid(list(zip(headings, "llrrrr", zip(*rows))), _MOST_ROWS)


def _from_cores(cores: pd.DataFrame) -> list[Block]:
    if cores.empty:
        return []
    text = tr(
        "E, ε0, c and φ of the rock mass are estimated from the cores' strength and fracturing, and were not measured "
        "in the ground. Only the lengths of core that the tunnel's map could use are counted."
    )
    table = _ranges(cores, lambda own: ((CORE_VALUES[name].alias, own[name]) for name in _OF_CORES), tr("Lengths"))
    return [Heading(tr(CORE_VALUES.title)), Paragraph(text, "lead"), *table]


def _values(tests: pd.DataFrame, include_disturbed: bool) -> _Listed:
    sound = tests if include_disturbed else tests[~is_disturbed(tests)]
    for name in (*_MODULI, *_SPOILT):
        found, alias = measured(sound if name in _SPOILT else tests, name), RESULTS[name].alias
        found = found.round(1) if name.endswith("_deg") else found
        if name in ("c_mpa", "phi_deg"):
            effective, stated = is_effective(sound), sound["stress_basis"].notna()
            for basis, own in ((EFFECTIVE, effective), (TOTAL, stated & ~effective)):
                yield qualified(alias, tr(STRESS_BASES[basis])), found["value"][own]
            found = found[~stated]
        yield alias, found["value"]
        yield tr("{parameter}, lower bounds").format(parameter=alias), found["bound"]
    partial = tests["flags"].map(lambda flags: bool(_MODULUS_ONLY & set(split_flags(flags)))).astype(bool)
    text = tr("{parameter}, from tests that gave nothing else").format(parameter=RESULTS["e_mpa"].alias)
    yield text, tests["e_mpa"][partial & (tests["status"] == UNUSABLE) & ~tests["rejected"]]


def _with_interval(row: Row, value: str, low: str, high: str) -> str:
    interval = span(row[low], row[high])
    return shown(row[value]) + ("" if MISSING in (interval, shown(row[value])) else f" ({interval})")


def _strength(strength: pd.DataFrame) -> list[Block]:
    if strength.empty:
        return []
    untested = strength["n_tests"] == 0
    names = listed(name or tr("No unit given") for name in strength["unit"][untested])
    none = [
        Paragraph(tr("No c and φ, for want of undisturbed yield pressures at two depths: {names}.").format(names=names))
    ]
    strength = strength[~untested]
    rows = strength.to_dict("records")
    columns = [
        *declared(STRENGTH, strength, "unit", "n_tests"),
        (STRENGTH["c_mpa"].alias, "r", [_with_interval(row, "c_mpa", "c_lo_mpa", "c_hi_mpa") for row in rows]),
        (STRENGTH["phi_deg"].alias, "r", [_with_interval(row, "phi_deg", "phi_lo_deg", "phi_hi_deg") for row in rows]),
        *declared(STRENGTH, strength, "message"),
    ]
    text = tr("c and φ from the rise of the yield pressure with depth, with their 90 % intervals in brackets.")
    table = [Paragraph(text, "lead"), *grid(columns)] * bool(rows)
    return [Heading(tr(STRENGTH.title)), *table, *none * bool(untested.any())]


def _plots(site: SiteToReport, tests: pd.DataFrame, include_disturbed: bool) -> list[Block]:
    usable, loops = tests[is_usable(tests)], site[LOOPS]
    grouped = usable.assign(unit=usable.get(STRENGTH_GROUP, usable["unit"]))
    plots = (
        (
            ((usable["eps0_pct"].fillna(usable["eps0_lo_pct"]) > 0) & (usable["e_mpa"] > 0)).any(),
            lambda figure: draw_critical_strain(figure.add_axes(_PLOT_BOX), usable),
            tr("Critical strain against modulus."),
        ),
        (
            (usable["py_mpa"].fillna(usable["py_lo_mpa"]).notna() & usable["depth_m"].notna()).any(),
            lambda figure: draw_yield_with_depth(figure.add_axes(_PLOT_BOX), grouped, include_disturbed),
            tr("Yield pressure against depth."),
        ),
        (
            ((loops["g_mpa"] > 0) & (loops["strain_pct"] > 0)).any(),
            lambda figure: draw_stiffness(figure.add_axes(_PLOT_BOX), loops),
            tr("Stiffness of the unload-reload loops against strain."),
        ),
    )
    blocks = [picture(draw, caption, _PLOT_HEIGHT, arranged=False) for possible, draw, caption in plots if possible]
    return [Heading(tr("Trends")), *blocks] if blocks else []
