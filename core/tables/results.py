"""What the interpretation of pressuremeter tests finds."""

from __future__ import annotations

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, FLAGS, HOLE_ID, MESSAGE, TEST_ID, TESTS, UNIT

YIELDED, NO_YIELD, UNUSABLE = "yielded", "no_yield", "unusable"
STATUS_LABELS = {YIELDED: mark("Yielded"), NO_YIELD: mark("Did not yield"), UNUSABLE: mark("Unusable")}
ACCEPTED, REJECTED_BY_ENGINEER = "accepted", "rejected"
#: The flag of a test whose wall was disturbed. Trends leave it out unless the user lets it in.
DISTURBED = "disturbed"
#: Values of ``stress_from``, and of ``stress_basis``.
GIVEN, FROM_CURVE, FROM_DEPTH = "given", "curve", "depth"
TOTAL, EFFECTIVE = "total", "effective"
STRESS_SOURCES = {GIVEN: mark("given"), FROM_CURVE: mark("from the curve"), FROM_DEPTH: mark("from depth")}
STRESS_BASES = {TOTAL: mark("total stress"), EFFECTIVE: mark("effective stress")}
#: Sakurai's warning levels I to III, in per cent at E = 1 MPa. Recalled, not checked against his paper.
SAKURAI_LEVELS = (1.438, 3.372, 7.905)


def split_flags(flags: object) -> list[str]:
    """The codes in a ``flags`` field.

    >>> split_flags("disturbed, manual"), split_flags(None)
    (['disturbed', 'manual'], [])
    """
    return flags.replace(",", " ").replace(";", " ").lower().split() if isinstance(flags, str) else []


COHESION = (
    Field("c_mpa", float, "Cohesion c", "MPa"),
    Field("c_lo_mpa", float, "c, low end of the 90 % interval", "MPa"),
    Field("c_hi_mpa", float, "c, high end of the 90 % interval", "MPa"),
)
FRICTION = (
    Field("phi_deg", float, "Friction angle φ", "°"),
    Field("phi_lo_deg", float, "φ, low end of the 90 % interval", "°"),
    Field("phi_hi_deg", float, "φ, high end of the 90 % interval", "°"),
)

RESULTS = Table(
    "results",
    mark("Test results"),
    "PointZ",
    (
        *TESTS.fields,
        Field("status", str, "Status"),
        Field("basis", str, "Values come from: curve, reported or manual"),
        FLAGS,
        MESSAGE,
        Field("p_start_mpa", float, "Start of the straight part Ps", "MPa"),
        Field("p_max_mpa", float, "Highest pressure", "MPa"),
        Field("g_mpa", float, "Shear modulus G", "MPa"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("py_mpa", float, "Yield pressure Py", "MPa"),
        Field("py_lo_mpa", float, "Py, lower bound or low end of the 90 % interval", "MPa"),
        Field("py_hi_mpa", float, "Py, high end of the 90 % interval", "MPa"),
        Field("py_takeuchi_mpa", float, "Py by Takeuchi's fit", "MPa"),
        Field("py_continuous_mpa", float, "Py by the continuous fit", "MPa"),
        Field("py_line_mpa", float, "Py at the end of the straight part", "MPa"),
        Field("eps0_pct", float, "Critical strain ε0", "%"),
        Field("eps0_lo_pct", float, "ε0, lower bound or low end of the 90 % interval", "%"),
        Field("eps0_hi_pct", float, "ε0, high end of the 90 % interval", "%"),
        Field("eps0_est_pct", float, "ε0 estimated from the trend, not measured", "%"),
        Field("ps_over_py", float, "Disturbance Ps/Py"),
        *COHESION,
        *FRICTION,
        Field("psi_deg", float, "Dilation angle ψ", "°"),
        Field("pf_mpa", float, "Yield pressure of the c-φ model", "MPa"),
        Field("fit_sigma_h_mpa", float, "σh of the c-φ model, unless it was held", "MPa"),
        Field("misfit_um", float, "Misfit of the c-φ model", "µm"),
        Field("n_loops", int, "Number of loops"),
        Field("g_loop_mpa", float, "Median G of the loops", "MPa"),
        Field("advice", str, "Advice for the next test"),
        Field("auto_status", str, "Status without the engineer's picks"),
        Field("auto_g_mpa", float, "G without the engineer's picks", "MPa"),
        Field("auto_py_mpa", float, "Py without the engineer's picks", "MPa"),
        Field("auto_eps0_pct", float, "ε0 without the engineer's picks", "%"),
        Field("stress_from", str, "σh comes from: given, curve or depth"),
        Field("poisson", float, "Poisson's ratio ν"),
        Field("unit_weight", float, "Unit weight γ", "kN/m³"),
        Field("k0", float, "Earth pressure coefficient K0"),
        Field("method", str, "Yield method"),
        Field("settings", str, "All settings of the run, as JSON"),
        Field("version", str, "RockStrain version"),
        Field("sigma_curve_mpa", float, "σh from the curve", "MPa"),
        Field("sigma_lo_mpa", float, "σh from the curve, low end of the 90 % interval", "MPa"),
        Field("sigma_hi_mpa", float, "σh from the curve, high end of the 90 % interval", "MPa"),
        Field("pore_mpa", float, "Pore pressure", "MPa"),
        Field("stress_basis", str, "c and φ are in: total or effective stress"),
        Field("ridge", str, "Equally likely pairs of c in MPa and φ in degrees, as a JSON list"),
        Field("misfit_pct", float, "Misfit of the model drawn, as a share of the movement", "%"),
        Field("cu_mpa", float, "Undrained strength cu", "MPa"),
        Field("p_limit_mpa", float, "Limit pressure", "MPa"),
        Field("phi_hughes_deg", float, "Hughes's friction angle, without cohesion", "°"),
        Field("psi_hughes_deg", float, "Hughes's dilation angle", "°"),
        Field("e_lo_mpa", float, "E, lower bound where the movement was too small to measure", "MPa"),
        Field("em_mpa", float, "Ménard modulus EM", "MPa"),
        Field("p_creep_mpa", float, "Creep pressure", "MPa"),
        Field("plm_mpa", float, "Ménard limit pressure pLM", "MPa"),
        Field("plm_lo_mpa", float, "pLM, lower bound", "MPa"),
    ),
)

LOOPS = Table(
    "loops",
    mark("Loops"),
    None,
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        UNIT,
        Field("loop", int, "Loop"),
        Field("g_mpa", float, "Shear modulus G", "MPa"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("strain_pct", float, "Range of cavity strain Δr/r", "%"),
        Field("p_mean_mpa", float, "Mean pressure", "MPa"),
        Field("p_range_mpa", float, "Range of pressure", "MPa"),
        Field("radius_mm", float, "Radius at the loop", "mm"),
        Field("symmetry", float, "Symmetry, 1 for a perfect lens"),
        Field("eta_mpa", float, "η in ΔP = η γ^β", "MPa"),
        Field("beta", float, "β in ΔP = η γ^β"),
        Field("seq_from", int, "First reading"),
        Field("seq_to", int, "Last reading"),
        MESSAGE,
    ),
)

TESTS_USED = Field("n_tests", int, "Tests used")

TRENDS = Table(
    "trends",
    mark("Trend of critical strain"),
    None,
    (
        UNIT,
        TESTS_USED,
        Field("b", float, "b in ε0 = b E^-0.5, for ε0 in % and E in MPa"),
        Field("scatter", float, "Standard deviation of ln ε0 about the trend"),
        Field("free_b", float, "b with a free exponent"),
        Field("exponent", float, "Free exponent"),
        Field("exp_lo", float, "Exponent, low end of the 90 % interval"),
        Field("exp_hi", float, "Exponent, high end of the 90 % interval"),
        Field("correlation", float, "Correlation of ln ε0 with ln E"),
        MESSAGE,
    ),
)

STIFFNESS = Table(
    "stiffness",
    mark("Loop stiffness by unit"),
    None,
    (
        UNIT,
        RESULTS["n_loops"],
        Field("g_mpa", float, "Median G of the loops", "MPa"),
        Field("g_lo_mpa", float, "G that 5 % of the loops fall below", "MPa"),
        Field("g_hi_mpa", float, "G that 5 % of the loops exceed", "MPa"),
        LOOPS["eta_mpa"],
        LOOPS["beta"],
        Field("shear_max_pct", float, "Largest shear strain in the loops", "%"),
        MESSAGE,
    ),
)

STRENGTH = Table(
    "strength",
    mark("Strength from depth"),
    None,
    (
        UNIT,
        *COHESION,
        *FRICTION,
        TESTS_USED,
        Field("n_left_out", int, "Tests without a usable yield pressure"),
        Field("slope", float, "Slope of Py on σh"),
        Field("intercept_mpa", float, "Py at zero depth", "MPa"),
        Field("set_aside", str, "Tests set aside"),
        MESSAGE,
    ),
)

COHESION_RANGE = Table(
    "cohesion_range",
    mark("Cohesion of lone and odd tests"),
    None,
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        UNIT,
        RESULTS["py_mpa"],
        RESULTS["sigma_h_mpa"],
        Field("c_0_mpa", float, "c if φ is 0°", "MPa"),
        Field("c_10_mpa", float, "c if φ is 10°", "MPa"),
        Field("c_20_mpa", float, "c if φ is 20°", "MPa"),
        Field("c_30_mpa", float, "c if φ is 30°", "MPa"),
        Field("c_40_mpa", float, "c if φ is 40°", "MPa"),
        Field("c_50_mpa", float, "c if φ is 50°", "MPa"),
    ),
)
