"""Whether a test yielded; and then its σh, the yield pressure that counts, and the model that follows its readings."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from ..defaults import Z90
from ..tables.results import FROM_CURVE, FROM_DEPTH, NO_YIELD, YIELDED
from . import models
from .bounds import first_crack, lowest_yield
from .constructions import construct
from .course import Course
from .critical_strain import DISTURBANCE_LIMIT
from .interpretation import FittedCurve, Interpretation
from .regression import Line
from .settings import Picks
from .straight import FOLLOWS, Ending, misfit_share, visible_ends
from .strength import TOO_SHORT, StrengthFit, StrengthTask, residual_angle
from .yield_point import YieldPoint, fit_yield, line_yield

#: A curve of constant strength that yields below this share of the line's end must follow more closely.
_EARLY_FIT = 0.75
#: Readings that Abe's model describes exactly rule out a model that misses them this many times as far.
_RULED_OUT = 2.0
#: Takeuchi's fit reads up to a third high in frictional ground, so only a larger difference is a disagreement.
_PY_AGREEMENT = (0.85, 1.5)
#: The tensile strength of rock, as a share of its compressive strength.
_TENSILE_SHARE = 0.1
#: Soft clay holds the membrane back up to this share of the highest pressure, and then flows by this strain.
_HELD_BACK, _FLOW_STRAIN = 0.5, 0.05


def _raised(**cases: object) -> tuple[str, ...]:
    """The flags whose case holds."""
    return tuple(flag for flag, holds in cases.items() if holds)


def without_yield(found: Interpretation, course: Course, line: Line) -> Interpretation:
    """Bound the yield pressure. Nothing beyond a crack counts, as the wall has failed there."""
    end, crack = found.ending, first_crack(course, line)
    top = crack if math.isfinite(crack) else float(course.pressure[-1])
    bound = lowest_yield(course, line, top, found.sigma_h, found.settings.poisson)
    if end in (Ending.SOFTER, Ending.STEPPED):
        bound = min(bound, max(visible_ends(course, line)[1], line.end))
    flags = _raised(
        softening=end is Ending.SOFTER,
        stepped=end is Ending.STEPPED or math.isfinite(crack),
        stiffening=end is not Ending.SOFTER and found.p_start > DISTURBANCE_LIMIT * found.p_max,
    )
    return found.changed(status=NO_YIELD, lower_bound=max(bound, 0.0), crack=crack).flagged(*flags)


def flowing(found: Interpretation, course: Course) -> Interpretation:
    """Clay too soft for a straight part still has cu and a limit pressure, if it held the membrane back at first."""
    first, top = course.pressure[[0, -1]].tolist()
    if first < _HELD_BACK * top or course.radius[-1] < (1 + _FLOW_STRAIN) * course.radius[0]:
        return found
    return found.changed(undrained=construct(course, float(course.radius[0]), first, 0.0, 0.0)[0])


def strength_task(found: Interpretation, course: Course, line: Line) -> StrengthTask:
    """What the c-φ fit is to be told. A pore pressure that the ground could not have stood in is not believed."""
    settings, conditions = found.settings, found.conditions
    gives_way = conditions.stress_from == FROM_DEPTH and settings.k0 is None and not settings.fix_sigma_h
    sigma_h = math.nan if gives_way else found.sigma_h
    if conditions.pore > 0 and (conditions.pore > 0.8 * line.end or conditions.pore >= sigma_h):
        conditions = replace(conditions, pore=math.nan)
    return StrengthTask(course, line, found.p_start, sigma_h, settings, conditions)


def with_yield(found: Interpretation, task: StrengthTask, fit: StrengthFit | None, picks: Picks) -> Interpretation:
    """Finish a test that yielded, given its c-φ fit."""
    course, line, settings = task.course, task.line, task.settings
    found = _with_stress(found, task, fit)
    line_end = visible_ends(course, line)[1] if math.isnan(picks.end) else line.end
    by_method, curves = _by_method(found, course, line)
    by_method[models.LINE] = line_yield(course, line, line_end)
    following = [curve for curve in curves if _follows(curve, line)]
    exact = fit is not None and fit.exact
    if settings.method == models.AUTO and fit is not None and exact:
        following = [curve for curve in following if curve.misfit <= _RULED_OUT * fit.misfit_share]
    flags = _raised(no_stress=math.isnan(found.sigma_h))
    if not math.isnan(picks.py):
        point = YieldPoint("manual", picks.py, math.nan, math.nan)
    elif settings.method == models.AUTO:
        point = _widened(by_method[following[0].method if following else models.LINE], found, following)
        flags += _raised(poor_fit=not following)
    else:
        point = by_method.get(settings.method) or by_method.get(models.CONTINUOUS) or by_method[models.LINE]
        flags += _raised(other_method=point.method != settings.method)
        flags += _raised(poor_fit=point.method not in (models.LINE, *(curve.method for curve in following)))
    near = _EARLY_FIT * line.end <= point.value <= _PY_AGREEMENT[1] * line_end
    flags += _raised(far_from_line=point.method == models.ABE and not exact and not near)
    flags += _raised(disturbed=found.p_start >= DISTURBANCE_LIMIT * point.value)
    flags += _strength_flags(fit, by_method.get(point.method))
    drawn = min(following, key=lambda curve: curve.method != point.method, default=None)
    # The constructions owe nothing to the fit: unless σh is the user's, Ps stands for it.
    start = task.sigma_h if task.sigma_h >= 0 else found.p_start
    pore = task.conditions.pore if task.conditions.pore > 0 else 0.0
    lines = construct(course, float(line.radius(start)), line_end, pore, residual_angle(settings, task.conditions))
    found = found.changed(status=YIELDED, yield_point=point, by_method=by_method, fit=drawn)
    return found.changed(undrained=lines[0], drained=lines[1]).flagged(*flags)


def _with_stress(found: Interpretation, task: StrengthTask, fit: StrengthFit | None) -> Interpretation:
    """The curve's σh replaces one from depth where the test went well past yield, and serves where there is none."""
    sigma_h, conditions = found.sigma_h, task.conditions
    flags = _raised(water_ignored=found.conditions.pore > 0 and math.isnan(conditions.pore))
    if fit and fit.curve_stress and math.isnan(task.sigma_h) and (fit.problem != TOO_SHORT or math.isnan(sigma_h)):
        sigma_h, conditions = fit.curve_stress.value, replace(conditions, stress_from=FROM_CURVE)
    return found.changed(sigma_h=sigma_h, conditions=conditions, strength=fit).flagged(*flags)


def _by_method(found: Interpretation, course: Course, line: Line) -> tuple[dict[str, YieldPoint], list[FittedCurve]]:
    """Each model that has a solution: its yield pressure, and its curve in order of preference."""
    points, curves = {}, {}
    stress = found.curve_stress if found.stress_from == FROM_CURVE else None
    error = (stress.high - stress.low) / (2 * Z90) if stress else found.settings.sigma_h_uncertainty * found.sigma_h
    for method in (models.TAKEUCHI, models.CONTINUOUS) if math.isfinite(found.sigma_h) else ():
        point = fit_yield(course, line, found.sigma_h, error, found.settings.poisson, method)
        if point is not None:
            radius = partial(found.model_radius, py=point.value, method=method)
            points[method] = point
            misfit = misfit_share(course, found.p_start, radius(course.pressure))[1]
            curves[method] = FittedCurve(method, point.value, misfit, radius)
    if (fit := found.strength) is not None and fit.misfit_share <= FOLLOWS:
        low, high = fit.pf_interval
        if not fit.exact:
            # Where the model is not quite the ground's, yield may as well be where the readings leave their line.
            low, high = min(low, line.end), max(high, line.end)
        points[models.ABE] = YieldPoint(models.ABE, fit.pf, low, high)
        curves[models.ABE] = FittedCurve(models.ABE, fit.pf, fit.misfit_share, fit.radius)
    return points, [curves[method] for method in (models.TAKEUCHI, models.ABE, models.CONTINUOUS) if method in curves]


def _follows(curve: FittedCurve, line: Line) -> bool:
    early = curve.method != models.ABE and curve.py < _EARLY_FIT * line.end
    return curve.misfit <= (FOLLOWS / 3 if early else FOLLOWS)


def _widened(point: YieldPoint, found: Interpretation, following: list[FittedCurve]) -> YieldPoint:
    """Constant strength reads high in frictional ground, so the interval reaches down to Abe's unless that is worse."""
    fit = found.strength
    if fit is None or (following and fit.misfit_share > 1.1 * following[0].misfit):
        return point
    return replace(point, low=min(point.low, fit.pf_interval[0]))


def _strength_flags(fit: StrengthFit | None, point: YieldPoint | None) -> tuple[str, ...]:
    if fit is None or fit.problem is not None:
        return ((fit and fit.problem) or TOO_SHORT,)
    sine = math.sin(math.radians(fit.friction.value))
    tensile = _TENSILE_SHARE * 2 * fit.cohesion.value * math.sqrt((1 + sine) / (1 - sine))
    flags = _raised(tension=2 * fit.sigma_h + tensile < fit.pf)
    if point is not None and point.method == models.TAKEUCHI:
        flags += _raised(py_disagree=not _PY_AGREEMENT[0] <= point.value / fit.pf <= _PY_AGREEMENT[1])
    return flags
