"""What an interpretation, or a contractor's report, puts in the fields of the results and loops tables."""

from __future__ import annotations

import json
import math
import statistics
from collections.abc import Mapping, Sequence
from typing import Any

from ..defaults import Z90
from ..i18n import tr
from ..menard.interpret import result_values
from ..tables.results import DISTURBED, FROM_CURVE, NO_YIELD, UNUSABLE, YIELDED
from . import models
from .audit import audit
from .critical_strain import DISTURBANCE_LIMIT, critical_strain_from_modulus
from .flags import describe
from .interpretation import Interpretation
from .settings import Settings


def number(row: Mapping[str, Any], name: str) -> float:
    value = row.get(name)
    return math.nan if value is None else float(value)


def _verdict(status: str, flags: Sequence[str], *sentences: str | None) -> dict[str, Any]:
    message = " ".join(filter(None, [*sentences, *describe(flags)]))
    return {"status": status, "flags": ",".join(flags) or None, "message": message or None}


def failure(flag: str, detail: str | None = None) -> dict[str, Any]:
    return _verdict(UNUSABLE, [flag], detail)


def curve_values(found: Interpretation) -> dict[str, Any]:
    """The result fields of a test with a curve."""
    stress = {"sigma_h_mpa": found.sigma_h, "stress_from": found.stress_from, "pore_mpa": found.conditions.pore}
    if found.menard is not None:
        return stress | result_values(found.menard, found.settings.poisson)
    moduli = [loop.shear_modulus for loop in found.loops if loop.shear_modulus > 0]
    values: dict[str, Any] = {
        "basis": "manual" if "manual" in found.flags else "curve",
        "p_start_mpa": found.p_start,
        "p_max_mpa": found.p_max,
        "g_mpa": found.shear_modulus,
        "e_mpa": found.modulus,
        "e_lo_mpa": models.elastic_modulus(found.least_shear_modulus, found.settings.poisson),
        "n_loops": len(found.loops),
        "g_loop_mpa": statistics.median(moduli) if moduli else None,
        "advice": " ".join(audit(found)) or None,
    }
    opening = None
    if found.status == NO_YIELD:
        values |= {"py_lo_mpa": found.lower_bound, "eps0_lo_pct": 100 * found.strain_at(found.lower_bound)}
        opening = tr("No yield up to {pressure:.3g} MPa, so Py and ε0 are lower bounds.").format(
            pressure=found.lower_bound
        )
        if math.isfinite(found.crack):
            opening += " " + tr("The wall gave way at {pressure:.3g} MPa.").format(pressure=found.crack)
    point = found.yield_point
    if point is not None and found.line is not None:
        # The slope's error widens the interval of ε0 beyond that of Py.
        slope = Z90 * found.line.error / found.line.compliance
        down, up = (math.hypot(end / point.value - 1, slope) for end in (point.low, point.high))
        strain = 100 * found.critical_strain
        values |= {"py_mpa": point.value, "py_lo_mpa": point.low, "py_hi_mpa": point.high, "method": point.method}
        values |= {"eps0_pct": strain, "eps0_lo_pct": strain * (1 - min(down, 1)), "eps0_hi_pct": strain * (1 + up)}
        values |= {f"py_{method}_mpa": fit.value for method, fit in found.by_method.items() if method != models.ABE}
        values["ps_over_py"] = max(found.p_start, 0) / point.value
    return stress | values | _strength_values(found) | _verdict(found.status, found.flags, opening)


def _strength_values(found: Interpretation) -> dict[str, Any]:
    values: dict[str, Any] = {}
    if found.fit is not None:
        values["misfit_pct"] = 100 * found.fit.misfit
    if (stress := found.curve_stress) is not None:
        values |= {"sigma_curve_mpa": stress.value, "sigma_lo_mpa": stress.low, "sigma_hi_mpa": stress.high}
    if found.undrained is not None:
        values |= {"cu_mpa": found.undrained.cu, "p_limit_mpa": found.undrained.limit_pressure}
    if found.drained is not None:
        values |= {"phi_hughes_deg": found.drained.friction, "psi_hughes_deg": found.drained.dilation}
    if models.ABE in found.by_method:
        values["pf_mpa"] = found.by_method[models.ABE].value
    fit = found.strength
    if fit is not None:
        values["misfit_um"] = 1000 * fit.misfit
    if fit is not None and fit.problem is None:
        values |= {"c_mpa": fit.cohesion.value, "c_lo_mpa": fit.cohesion.low, "c_hi_mpa": fit.cohesion.high}
        values |= {"phi_deg": fit.friction.value, "phi_lo_deg": fit.friction.low, "phi_hi_deg": fit.friction.high}
        values |= {"psi_deg": fit.dilation, "stress_basis": fit.basis}
        pairs = [[float(f"{cohesion:.3g}"), round(friction, 1)] for cohesion, friction in fit.ridge]
        values["ridge"] = json.dumps(pairs, separators=(",", ":"))
        values["fit_sigma_h_mpa"] = (
            None if found.settings.fix_sigma_h and found.stress_from != FROM_CURVE else fit.sigma_h
        )
    return values


def reported_values(test: Mapping[str, Any], settings: Settings, jack: bool) -> dict[str, Any]:
    """The result fields of a test that has only the contractor's values."""
    per_shear = models.elastic_modulus(1, settings.poisson)
    modulus = number(test, "rep_e_mpa")
    if not modulus > 0:
        modulus = per_shear * number(test, "rep_g_mpa")
    if not modulus > 0:
        return failure("no_data")
    py, p_start, picked = (number(test, name) for name in ("rep_py_mpa", "rep_ps_mpa", "pick_py_mpa"))
    values: dict[str, Any] = {"basis": "reported", "method": "reported", "e_mpa": modulus, "g_mpa": modulus / per_shear}
    flags = ["reported"] + ["doubtful_report"] * bool(test.get("doubt"))
    if picked > 0:
        py, flags = picked, [*flags, "manual"]
        values |= {"basis": "manual", "method": "manual"}
    if jack or not py > 0:
        return values | _verdict(UNUSABLE, ["jack" if jack else "no_reported_py", *flags], test.get("doubt"))
    values |= {"py_mpa": py, "eps0_pct": 100 * critical_strain_from_modulus(py, modulus, settings.poisson)}
    if p_start > 0:
        values |= {"p_start_mpa": p_start, "ps_over_py": p_start / py}
        flags += [DISTURBED] * (p_start >= DISTURBANCE_LIMIT * py)
    return values | _verdict(YIELDED, flags, test.get("doubt"))


def loop_rows(test: Mapping[str, Any], found: Interpretation) -> list[dict[str, Any]]:
    """A test's rows of the loops table."""
    place = {name: test.get(name) for name in ("test_id", "hole_id", "depth_m", "unit")}
    made = []
    for count, loop in enumerate(found.loops, 1):
        message = None
        if math.isnan(loop.shear_modulus):
            message = tr("The radius moved too little in this loop to give a modulus.")
        elif found.line is not None and found.record.pressure[loop.cycle.top] < found.p_start:
            message = tr("This loop came before the membrane was seated, so it is not the ground's stiffness.")
        made.append(
            place
            | {
                "loop": count,
                "g_mpa": loop.shear_modulus,
                "e_mpa": models.elastic_modulus(loop.shear_modulus, found.settings.poisson),
                "strain_pct": 100 * loop.strain,
                "p_mean_mpa": loop.mean_pressure,
                "p_range_mpa": loop.pressure_range,
                "radius_mm": loop.radius,
                "symmetry": loop.symmetry,
                "eta_mpa": loop.eta,
                "beta": loop.beta,
                "seq_from": found.record.seq[loop.cycle.top],
                "seq_to": found.record.seq[loop.cycle.end],
                "message": message,
            }
        )
    return made
