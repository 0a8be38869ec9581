"""Studies of the interpretation, run small by the tests and in full by tools/validate/pressuremeter.py."""

import math
from functools import cache

import numpy as np
import pandas as pd
from scipy.integrate import solve_ivp

from rockstrain.core.example.curves import (
    Procedure,
    constant_strength_ground,
    elastic_ground,
    frictional_ground,
    generate_record,
)
from rockstrain.core.formats.ags import read_ags
from rockstrain.core.formats.curves import CurveOptions, read_curve
from rockstrain.core.formats.tables import read_sheets
from rockstrain.core.pressuremeter.batch import interpret_row, interpret_site, records_by_test
from rockstrain.core.pressuremeter.interpret import Job, interpret_records
from rockstrain.core.pressuremeter.models import cohesion_at
from rockstrain.core.pressuremeter.record import Record
from rockstrain.core.pressuremeter.settings import Conditions, Picks, Settings
from rockstrain.core.workflow import load

REAL_FILES = ("A1031.ags", "DB9E33D5.ags")
#: Elast Logger files of the ground, each with its depth in m.
LOGGER_FILES = {
    "elastometer/000ELAST.CSV": 19.0,
    "elastometer/BH01_002ELAST_as_001.CSV": 11.0,
    "more-curves/001ELAST.CSV": 21.0,
    "more-curves/IP43A_000ELAST.CSV": 15.5,
}
#: The holes whose tests in rock bend over.
ROCK = ("DPM19R", "BHS1-1-01", "BHS1-1-04", "BHT1-1-10")


def integrated_ground(c, phi, sigma_h, psi, poisson=0.3):
    """Mohr-Coulomb ground by integrating equilibrium and the flow rule inward from the edge of the plastic zone.

    It shares nothing with the closed form. Returns the ground and its yield pressure.
    """
    m, n = (math.tan(math.radians(45 + angle / 2)) ** 2 for angle in (phi, psi))
    unconfined = 2 * c * math.sqrt(m)
    pf = (2 * m * sigma_h + unconfined) / (1 + m)

    def slopes(radial, state):
        """How 2G u/r changes with the radial stress."""
        hoop = (radial - unconfined) / m
        elastic_radial = (1 - poisson) * (radial - sigma_h) - poisson * (hoop - sigma_h)
        elastic_hoop = (1 - poisson) * (hoop - sigma_h) - poisson * (radial - sigma_h)
        du_dr = -elastic_radial - (state[0] + elastic_hoop) / n
        return [(du_dr - state[0]) / (hoop - radial)]

    solved = solve_ivp(slopes, (pf, 6 * pf), [pf - sigma_h], dense_output=True, rtol=1e-9, atol=1e-12)
    return lambda p: np.where(p <= pf, p, sigma_h + solved.sol(np.maximum(p, pf))[0]), pf


def random_record(rng, ground, py, top, seated=None, large_strain=False):
    """A record with 1 µm of noise, seating, and up to three loops that may come before yield. Returns it and its G."""
    modulus = math.exp(rng.uniform(math.log(100), math.log(2000)))
    loops = rng.choice(np.arange(0.3, 0.9, 0.15), rng.integers(1, 4), replace=False) * top
    procedure = Procedure(
        top,
        seated=seated or py * rng.uniform(0.08, 0.3),
        loops=loops,
        readings=int(rng.integers(150, 500)),
        hold=int(rng.choice([0, 8])),
        gap=rng.uniform(0.05, 3),
        loop_stiffening=rng.uniform(1, 2),
        large_strain=large_strain,
    )
    return generate_record(modulus, ground, procedure, rng), modulus


def job(record, sigma_h, stress_from="given", **settings):
    return Job(record, sigma_h, Settings(**settings), Picks(), False, Conditions(stress_from))


def beside(made):
    """Each (job, *truth) as (interpretation, *truth)."""
    return [(found, *own[1:]) for found, own in zip(interpret_records([own[0] for own in made]), made)]


def yield_study(count, method, seed=0, chosen=None):
    """Relative errors of Py and G on records from one of the yield models, and whether the interval held Py."""
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        sigma_h = rng.uniform(0.1, 1.5)
        py = rng.uniform(max(1.5, 2 * sigma_h), 8)
        top = py + (py - sigma_h) * rng.uniform(1, 2.2)
        record, modulus = random_record(rng, constant_strength_ground(py, sigma_h, method=method), py, top)
        made.append((job(record, sigma_h, method=chosen or method, sigma_h_uncertainty=0), py, modulus))
    rows = []
    for found, py, modulus in beside(made):
        held = found.yield_point is not None and found.yield_point.low <= py <= found.yield_point.high
        rows.append({"py": found.py / py - 1, "g": found.shear_modulus / modulus - 1, "held": held})
    rows = pd.DataFrame(rows)
    return rows.assign(good=(rows["py"].abs() <= 0.03) & (rows["g"].abs() <= 0.03))


def elastic_study(count, seed=0):
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        top = rng.uniform(2, 12)
        record, _ = random_record(rng, elastic_ground, top / 2, top)
        made.append((job(record, rng.uniform(0.1, 1.5), "depth"), top))
    return pd.DataFrame({"status": found.status, "bound": found.lower_bound / top} for found, top in beside(made))


def early_stop_study(count, seed=0):
    """Py, the bound on it, and the low end of either, over the truth, for records stopped 5 to 50 % beyond yield.

    The ground is Takeuchi's, continuous and frictional by turns, and the settings are the defaults.
    """
    rng, made = np.random.default_rng(seed), []
    for number in range(count):
        sigma_h, py, phi = rng.uniform(0.1, 1), rng.uniform(2, 8), rng.uniform(20, 42)
        grounds = [constant_strength_ground(py, sigma_h, method=method) for method in ("takeuchi", "continuous")]
        grounds.append(frictional_ground(cohesion_at(py, phi, sigma_h), phi, sigma_h, max(phi - 30, 0)))
        record, _ = random_record(rng, grounds[number % 3], py, py * rng.uniform(1.05, 1.5))
        made.append((job(record, sigma_h, "depth"), py))
    rows = []
    for found, py in beside(made):
        low = found.yield_point.low if found.yield_point else found.lower_bound
        rows.append({"py": found.py / py, "bound": found.lower_bound / py, "low": low / py})
    return pd.DataFrame(rows)


def dilation(phi, residual):
    sines = np.sin(np.radians([phi, residual]))
    return math.degrees(math.asin(max(sines[0] - sines[1], 0) / (1 - sines.prod())))


def strength_study(count, stress_error, seed=0, tell_stress=True, tell_residual=True):
    """c and φ from integrated records in small strain, whose seating has nothing to do with σh.

    The true σh differs from the given by this relative deviation, and φr is up to 10° below φ.
    """
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        c, phi, given = rng.uniform(0.4, 3), rng.uniform(20, 42), rng.uniform(0.2, 1.5)
        residual, sigma_h = phi - rng.uniform(0, 10), given * max(1 + stress_error * rng.normal(), 0)
        ground, pf = integrated_ground(c, phi, sigma_h, dilation(phi, residual))
        record, _ = random_record(rng, ground, pf, pf * rng.uniform(2.2, 2.8))
        settings = {"phi_residual": residual if tell_residual else None, "sigma_h_uncertainty": stress_error}
        made.append((job(record, given if tell_stress else math.nan, **settings), c, phi, sigma_h, pf))
    return _judged(made)


def default_study(count, seed=0):
    """The same with nothing told, in large strain. φr is 30 ± 4°, and seating ends at σh, give or take 50 %."""
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        c, phi, sigma_h = rng.uniform(0.4, 3), rng.uniform(20, 42), rng.uniform(0.2, 1.5)
        ground, pf = integrated_ground(c, phi, sigma_h, dilation(phi, rng.normal(30, 4)))
        seated = min(sigma_h * math.exp(rng.normal(0, 0.5)), 0.6 * pf)
        record, _ = random_record(rng, ground, pf, pf * rng.uniform(2.2, 2.8), seated, large_strain=True)
        made.append((job(record, math.nan), c, phi, sigma_h, pf))
    return _judged(made)


def _judged(made):
    rows = []
    for found, c, phi, sigma_h, pf in beside(made):
        row, fit = dict.fromkeys(("answered", "good", "c_held", "phi_held", "stress_held"), False), found.strength
        if fit is not None and fit.problem is None:
            row["answered"] = True
            row["good"] = abs(fit.cohesion.value / c - 1) <= 0.1 and abs(fit.friction.value - phi) <= 2
            row["c_held"] = fit.cohesion.low <= c <= fit.cohesion.high
            row["phi_held"] = fit.friction.low <= phi <= fit.friction.high
            row["stress_held"] = fit.curve_stress.low <= sigma_h <= fit.curve_stress.high
        rows.append(row | {"py": found.py / pf})
    return pd.DataFrame(rows)


@cache
def real_site(path):
    """An AGS file, its interpretation, and its records."""
    imported = load(path)
    return read_ags(path), interpret_site(imported.tests, imported.readings), records_by_test(imported.readings)


def real_results(folder):
    return pd.concat([real_site(folder / name)[1].results for name in REAL_FILES], ignore_index=True)


def logger_test(path, depth):
    curve = read_curve(next(sheet for sheet in read_sheets(path) if len(sheet)), CurveOptions())
    return interpret_row({"depth_m": depth}, Record.of(curve.pressure, curve.radius, curve.time))


def real_agreement(folder):
    """For each of the contractors' values, whether ours agrees in each test that yields and has one."""
    tests = real_results(folder).query("status == 'yielded'")
    ratios = {
        "p_limit": (tests["p_limit_mpa"], tests["rep_limit_mpa"], 0.9, 1.1),
        "cu": (tests["cu_mpa"], tests["rep_cu_mpa"], 0.8, 1.2),
        "sigma_h": (tests["sigma_h_mpa"], tests["rep_sigma_h_mpa"], 1 / 1.5, 1.5),
    }
    found = {name: (ours / theirs)[theirs > 0].between(*ends) for name, (ours, theirs, *ends) in ratios.items()}
    return found | {"phi": (tests["phi_hughes_deg"] - tests["rep_phi_deg"])[tests["rep_phi_deg"] > 0].abs() <= 5}


def real_moduli(folder):
    """The results that have the contractor's G, with ours over theirs."""
    results = real_results(folder)
    results = results[results["rep_g_mpa"] > 0]
    return results.assign(ratio=results["g_mpa"] / results["rep_g_mpa"])


def real_loops(folder):
    """Our G over the contractor's for each of their loops (NaN where we missed it), and the number of extra loops.

    A loop is theirs if they labelled readings in it as a loop. Their list is in the same order as those labels.
    """
    ratios, extra = [], 0
    for name in REAL_FILES:
        ags, site, _ = real_site(folder / name)
        key = ["HOLE_ID", "PRTD_DPTH"]
        readings, listed = (
            pd.DataFrame({heading: ags.group(group).texts(heading) for heading in [*key, *headings]})
            for group, headings in (("PRTD", ["PRTD_SEQ", "PRTD_REM"]), ("PRTL", ["PRTL_GAA"]))
        )
        extra += len(site.loops)
        for (hole, depth), theirs in listed.groupby(key):
            own = readings[(readings[key] == [hole, depth]).all(axis=1)]
            own = own[own["PRTD_REM"].isin(["Loop down", "Loop up"])]
            turning = (own["PRTD_REM"] == "Loop up") & (own["PRTD_REM"].shift() == "Loop down")
            bottoms = own["PRTD_SEQ"][turning].astype(float).tolist()
            ours = site.loops[(site.loops["hole_id"] == hole) & (site.loops["depth_m"] == float(depth))]
            for position, modulus in enumerate(theirs["PRTL_GAA"].astype(float)):
                bottom = bottoms[position] if position < len(bottoms) else math.nan
                match = ours[(ours["seq_from"] <= bottom) & (bottom <= ours["seq_to"])]
                ratios.append(match["g_mpa"].iloc[0] / modulus if len(match) else math.nan)
                extra -= len(match) > 0
    return pd.Series(ratios), extra
