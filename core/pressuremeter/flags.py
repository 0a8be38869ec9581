"""What each flag on a test means, in plain words. Light enough to import anywhere."""

from __future__ import annotations

from collections.abc import Iterable

from ..i18n import mark, tr
from ..menard.flags import MENARD_FAILURES, MENARD_NOTES, MENARD_WARNINGS

#: Why a test is unusable.
FAILURES = {
    **MENARD_FAILURES,
    "no_data": mark("There are no readings and no reported modulus. Link its curve, or enter the reported values."),
    "few_readings": mark("There are too few readings under rising pressure. Check that the whole record was read."),
    "no_expansion": mark("The membrane did not expand under pressure. Check the probe, the hoses and the columns."),
    "oversize": mark("The pocket was so oversize that the probe had little travel left. Redrill it to size."),
    "no_straight_part": mark(
        "First loading has no straight part to take a modulus from. Pick one by hand if you see it."
    ),
    "too_soft": mark(
        "The probe expanded with almost no resistance, beyond the small strains that these methods assume. "
        "Use the loops' stiffness, or an analysis for soft soil."
    ),
    "implausible": mark("The curve is stiffer than any rock. Check the units, and that this is not a calibration."),
    "in_air": mark(
        "The probe swelled against almost nothing and never met a wall, as in a calibration in air. "
        "If this is a test of the ground, pick its straight part."
    ),
    "no_reported_py": mark("There is no curve and no usable reported yield pressure, so there is no critical strain."),
    "rejected": mark("The engineer rejected this test."),
    "bad_pick": mark("The engineer's picks do not fit this curve. Pick again, or clear the picks."),
    "duplicate_id": mark("Another test has the same id, so their readings cannot be told apart. Give each its own id."),
    "orphan": mark("These readings belong to no test in the tests layer. Add the test, or correct their test id."),
    "failed": mark("The analysis failed on this record. Check its readings for wrong values."),
}

#: Reasons to look at a test before trusting it.
WARNINGS = {
    **MENARD_WARNINGS,
    "disturbed": mark(
        "The straight part starts at 40 % of the yield pressure or later, so the wall was probably disturbed. "
        "Trends leave the test out unless you let it in; maps use it where it makes the class worse."
    ),
    "softening": mark("The curve softens at its end, too little or too unevenly to fix a yield pressure."),
    "stepped": mark("The curve steps off the straight line and stiffens again, as when a crack opens."),
    "other_method": mark(
        "The chosen yield method has no solution for this curve and σh; the field 'method' names the one used."
    ),
    "poor_fit": mark("The yield model follows the curve poorly. Compare Py with the end of the straight part."),
    "too_stiff": mark(
        "The wall moved too little for the probe to measure, so the modulus is only a lower bound. "
        "Check that this is not a calibration in a steel pipe."
    ),
    "water_ignored": mark(
        "The water level gives a pore pressure above σh or near the yield pressure, so it was not used. "
        "Check the level, and that the pressures include the head in the hole."
    ),
    "far_from_line": mark(
        "The model follows the curve only by yielding far from where the readings leave their line. "
        "Compare Py with the end of the straight part, and pick it if you disagree."
    ),
    "doubtful_report": mark("The reported values are in doubt."),
    "off_trend": mark("The critical strain is far from the trend of the other tests."),
    "outside_band": mark(
        "The critical strain is outside Sakurai's band, whose coefficients are recalled, not checked."
    ),
    "py_disagree": mark("The yield pressure of the c-φ model disagrees with Takeuchi's."),
    "no_stress": mark("Neither the curve nor a depth gives σh, so the fits could not be made. Enter σh."),
}

#: What is worth knowing, and no cause for doubt.
NOTES = {
    **MENARD_NOTES,
    "reported": mark("There is no curve: the values come from the contractor's report."),
    "manual": mark("The engineer's picks replace the automatic ones."),
    "jack": mark("A jack pushes rigid plates, so cavity expansion does not apply: it gives a modulus only."),
    "readings_dropped": mark("Readings without a pressure or a radius, or with a lone wild value, were left out."),
    "stiffening": mark("The curve keeps stiffening, so the modulus depends on the range of pressure chosen."),
    "tension": mark("The wall probably cracked in tension before it yielded in shear, so c and φ are apparent values."),
    "cphi_short": mark("No c and φ: the test did not go far enough beyond yield."),
    "cphi_bound": mark("No c and φ: no values that ground can have make the model follow the curve."),
    "cphi_unresolved": mark("No c and φ: this curve cannot separate one from the other."),
}

FLAGS = {**FAILURES, **WARNINGS, **NOTES}


def describe(flags: Iterable[str]) -> list[str]:
    """A sentence for each flag; an unknown one is given as it is."""
    return [tr(FLAGS[flag]) if flag in FLAGS else flag for flag in flags]


def doubt(flags: Iterable[str]) -> int:
    """How much a test needs the engineer's eye: the number of its failures and warnings."""
    return sum(flag in FAILURES or flag in WARNINGS for flag in flags)
