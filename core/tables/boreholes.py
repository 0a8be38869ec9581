"""Results seen hole by hole, and what is amiss with the holes."""

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, HOLE_ID, MESSAGE, TEST_ID

#: The summary's fields start with this, unless the layer has fields of its own by those names.
PREFIX = "rs_"
#: The field that tells a summary of ours from the user's own fields, and how its text starts.
STAMP, SIGNATURE = "rs_written", "RockStrain"

SUMMARY = Table(
    "summary",
    mark("Boreholes with results"),
    "Point",
    (
        Field("rs_tests", int, "Number of tests"),
        Field("rs_yielded", int, "Tests that yielded"),
        Field("rs_no_yield", int, "Tests that did not yield"),
        Field("rs_unusable", int, "Tests that are unusable or rejected"),
        Field("rs_disturbed", int, "Usable tests with a disturbed wall"),
        Field("rs_used", int, "Tests that count for Py, ε0, c and φ"),
        Field("rs_top_m", float, "Depth of the shallowest test", "m"),
        Field("rs_base_m", float, "Depth of the deepest test", "m"),
        Field("rs_e_min_mpa", float, "Lowest modulus E", "MPa"),
        Field("rs_e_med_mpa", float, "Median modulus E", "MPa"),
        Field("rs_e_max_mpa", float, "Highest modulus E", "MPa"),
        Field("rs_g_min_mpa", float, "Lowest shear modulus G", "MPa"),
        Field("rs_g_med_mpa", float, "Median shear modulus G", "MPa"),
        Field("rs_g_max_mpa", float, "Highest shear modulus G", "MPa"),
        Field("rs_py_min_mpa", float, "Lowest measured yield pressure Py", "MPa"),
        Field("rs_py_med_mpa", float, "Median measured yield pressure Py", "MPa"),
        Field("rs_py_max_mpa", float, "Highest measured yield pressure Py", "MPa"),
        Field("rs_py_bound_mpa", float, "Py in the tests that did not yield is above", "MPa"),
        Field("rs_eps0_min_pct", float, "Lowest measured critical strain ε0", "%"),
        Field("rs_eps0_med_pct", float, "Median measured critical strain ε0", "%"),
        Field("rs_eps0_max_pct", float, "Highest measured critical strain ε0", "%"),
        Field("rs_eps0_bound_pct", float, "ε0 in the tests that did not yield is above", "%"),
        Field("rs_eps0_at_m", float, "Depth of the lowest measured ε0", "m"),
        Field("rs_c_min_mpa", float, "Lowest cohesion c", "MPa"),
        Field("rs_c_med_mpa", float, "Median cohesion c", "MPa"),
        Field("rs_c_max_mpa", float, "Highest cohesion c", "MPa"),
        Field("rs_phi_min_deg", float, "Lowest friction angle φ", "°"),
        Field("rs_phi_med_deg", float, "Median friction angle φ", "°"),
        Field("rs_phi_max_deg", float, "Highest friction angle φ", "°"),
        Field("rs_psi_med_deg", float, "Median dilation angle ψ", "°"),
        Field("rs_loops", int, "Number of loops"),
        Field("rs_gl_min_mpa", float, "Lowest loop G of a test", "MPa"),
        Field("rs_gl_med_mpa", float, "Median loop G of the tests", "MPa"),
        Field("rs_gl_max_mpa", float, "Highest loop G of a test", "MPa"),
        Field("rs_ps_med_mpa", float, "Median start pressure Ps", "MPa"),
        Field("rs_p_max_mpa", float, "Highest pressure", "MPa"),
        Field(STAMP, str, "Summary written by"),
        Field("rs_basis", str, "c, φ and ψ are in: effective stress if any test's are, else total"),
        Field("rs_ct_med_mpa", float, "Median cohesion c in total stress", "MPa"),
        Field("rs_phit_med_deg", float, "Median friction angle φ in total stress", "°"),
        Field("rs_e_bound_mpa", float, "E in the tests that were too stiff to measure is above", "MPa"),
        Field("rs_sh_med_mpa", float, "Median σh from the curves", "MPa"),
        Field("rs_cu_min_mpa", float, "Lowest undrained strength cu", "MPa"),
        Field("rs_cu_med_mpa", float, "Median undrained strength cu", "MPa"),
        Field("rs_cu_max_mpa", float, "Highest undrained strength cu", "MPa"),
        Field("rs_pl_med_mpa", float, "Median limit pressure", "MPa"),
        Field("rs_phih_med_deg", float, "Median of Hughes's friction angle", "°"),
        Field("rs_psih_med_deg", float, "Median of Hughes's dilation angle", "°"),
        Field("rs_em_min_mpa", float, "Lowest Ménard modulus EM", "MPa"),
        Field("rs_em_med_mpa", float, "Median Ménard modulus EM", "MPa"),
        Field("rs_pf_med_mpa", float, "Median creep pressure", "MPa"),
        Field("rs_plm_min_mpa", float, "Lowest Ménard limit pressure pLM", "MPa"),
        Field("rs_plm_med_mpa", float, "Median Ménard limit pressure pLM", "MPa"),
        Field("rs_plm_bound_mpa", float, "pLM in the tests that stopped early is above", "MPa"),
        Field("rs_cores", int, "Lengths of core that count"),
        Field("rs_ucs_min_mpa", float, "Cores: lowest strength σci", "MPa"),
        Field("rs_ucs_med_mpa", float, "Cores: median strength σci", "MPa"),
        Field("rs_ucs_max_mpa", float, "Cores: highest strength σci", "MPa"),
        Field("rs_rqd_med_pct", float, "Cores: median RQD", "%"),
        Field("rs_ke_min_mpa", float, "Cores: lowest modulus E of the mass", "MPa"),
        Field("rs_ke_med_mpa", float, "Cores: median modulus E of the mass", "MPa"),
        Field("rs_keps_min_pct", float, "Cores: lowest critical strain ε0", "%"),
        Field("rs_keps_med_pct", float, "Cores: median critical strain ε0", "%"),
        Field("rs_kc_med_mpa", float, "Cores: median cohesion c of the mass", "MPa"),
        Field("rs_kphi_med_deg", float, "Cores: median friction angle φ of the mass", "°"),
    ),
)

PROFILES = Table(
    "profiles",
    mark("Depth profiles"),
    "MultiLineString",
    (
        HOLE_ID,
        Field("part", str, "Part of the log: leader, frame, grid, curve, interval, value, bound, missing or text"),
        TEST_ID,
        DEPTH,
        Field("level_m", float, "Elevation", "m"),
        Field("field", str, "The field that is drawn"),
        Field("value", float, "Its value"),
        Field("bound", float, "Its lower bound, where the test did not yield"),
        Field("disturbed", int, "1 where the wall was disturbed"),
        Field("label", str, "Text"),
        Field("align", str, "Where the text lies from its place: left, centre or right"),
        Field("evidence", str, "Evidence: field, or laboratory for a length of core"),
    ),
)

SITES = Table("sites", mark("Sites"), "MultiPolygon", ())
PLAN_COVERAGE = Table(
    "plan_coverage",
    mark("Coverage in plan"),
    "MultiPolygon",
    (
        Field("site", int, "Number of the site polygon"),
        Field("cover", str, "Best evidence in reach: measured, bounds_only, disturbed_only, untested or no_hole"),
        Field("area_m2", float, "Area", "m²"),
        Field("share_pct", float, "Share of the site", "%"),
        MESSAGE,
    ),
)
PLAN_LABELS = {
    "measured": mark("Near a test that yielded"),
    "bounds_only": mark("Near lower bounds only"),
    "cores_only": mark("Near tests on cores only"),
    "disturbed_only": mark("Near disturbed tests only"),
    "untested": mark("Near holes with no usable test"),
    "no_hole": mark("No hole in reach"),
}

#: How far two levels of one place may differ, in metres: a good terrain model is this true on a hillside.
LEVEL_TOLERANCE = 2.0
ERROR, WARNING = "error", "warning"
PROBLEMS = Table(
    "problems",
    mark("Problems in the data"),
    "Point",
    (
        Field("severity", str, "Severity: error or warning"),
        Field("problem", str, "Kind of problem"),
        Field("layer", str, "Table: boreholes, tests, strata, readings, rock_tests, core or water"),
        HOLE_ID,
        TEST_ID,
        MESSAGE,
    ),
)
