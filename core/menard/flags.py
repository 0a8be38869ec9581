"""What each flag on a Ménard test means, in plain words. Light enough to import anywhere."""

from __future__ import annotations

from ..i18n import mark

#: Why a test is unusable.
MENARD_FAILURES = {
    "few_steps": mark("There are too few steps of rising pressure. Check that the whole record was read."),
    "no_probe_volume": mark("The volume of the probe's cell is not known. Enter it in the field probe_volume_cm3."),
    "no_straight_steps": mark("No three steps in a row lie on a straight line. Pick the straight part if you see it."),
    "no_resistance": mark(
        "The probe expanded against almost nothing, as it does in air. Check that this is not a calibration."
    ),
    "pick_off_steps": mark("The engineer's picks do not fit these steps. Pick again, or clear the picks."),
}

#: Reasons to look at a test before trusting it.
MENARD_WARNINGS = {
    "short_straight": mark("The straight part has fewer than four steps, so EM is uncertain."),
    "volume_unresolved": mark(
        "The volume hardly changed along the straight part, so the moduli are lower bounds. "
        "Check that this is not a calibration in a steel pipe."
    ),
    "no_creep_break": mark("The curve bends, but its creep is missing or shows no break. Py is where the bend begins."),
}

#: What is worth knowing, and no cause for doubt.
MENARD_NOTES = {
    "menard": mark("This is a Ménard test: its yield pressure is the creep pressure."),
    "manual": mark("The engineer's picks replace the automatic ones."),
    "steps_dropped": mark("Steps without a pressure or a volume were left out."),
    "plm_extrapolated": mark("The cavity did not double in volume, so pLM is extrapolated."),
    "plm_bound": mark("The test stopped too early to extrapolate pLM, which is above the highest pressure."),
}

MENARD_FLAGS = {**MENARD_FAILURES, **MENARD_WARNINGS, **MENARD_NOTES}
