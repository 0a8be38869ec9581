"""Studies of the interpretation, run small by the tests and in full by tools/validate/pressuremeter.py."""

import math
from functools import cache

import numpy as np
import pandas as pd
from scipy.integrate import solve_ivp

from rockstrain.core.example.curves import Procedure, constant_strength_ground, elastic_ground, generate_record
from rockstrain.core.formats.ags import read_ags
from rockstrain.core.formats.ags_site import read_site
from rockstrain.core.formats.ags_tests import read_tests
from rockstrain.core.pressuremeter.batch import interpret_site, records_by_test
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.settings import Settings

REAL_FILES = ("A1031.ags", "DB9E33D5.ags")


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


def random_record(rng, ground, py, top):
    """A record with 1 µm of noise, seating, and up to three loops that may come before yield. Returns it and its G."""
    modulus = math.exp(rng.uniform(math.log(100), math.log(2000)))
    loops = rng.choice(np.arange(0.3, 0.9, 0.15), rng.integers(1, 4), replace=False) * top
    procedure = Procedure(
        top,
        seated=py * rng.uniform(0.08, 0.3),
        loops=loops,
        readings=int(rng.integers(150, 500)),
        hold=int(rng.choice([0, 8])),
        gap=rng.uniform(0.05, 3),
        loop_stiffening=rng.uniform(1, 2),
    )
    return generate_record(modulus, ground, procedure, rng), modulus


def yield_study(count, method, seed=0):
    """Relative errors of Py and G on records from one of the yield models, and whether the interval held Py."""
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        sigma_h = rng.uniform(0.1, 1.5)
        py = rng.uniform(max(1.5, 2 * sigma_h), 8)
        top = py + (py - sigma_h) * rng.uniform(1, 2.2)
        record, modulus = random_record(rng, constant_strength_ground(py, sigma_h, method=method), py, top)
        found = interpret_record(record, sigma_h, Settings(method=method, sigma_h_uncertainty=0))
        held = found.yield_point is not None and found.yield_point.low <= py <= found.yield_point.high
        made.append({"py": found.py / py - 1, "g": found.shear_modulus / modulus - 1, "held": held})
    made = pd.DataFrame(made)
    return made.assign(good=(made["py"].abs() <= 0.03) & (made["g"].abs() <= 0.03))


def elastic_study(count, seed=0):
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        top = rng.uniform(2, 12)
        record, _ = random_record(rng, elastic_ground, top / 2, top)
        found = interpret_record(record, rng.uniform(0.1, 1.5))
        made.append({"status": found.status, "bound": found.lower_bound / top})
    return pd.DataFrame(made)


def early_stop_study(count, seed=0):
    """Py, or the lower bound on it, over the truth, for records that stop 5 to 50 % beyond yield."""
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        sigma_h, py = rng.uniform(0.1, 1), rng.uniform(2, 8)
        ground = constant_strength_ground(py, sigma_h, method="continuous")
        record, _ = random_record(rng, ground, py, py * rng.uniform(1.05, 1.5))
        found = interpret_record(record, sigma_h, Settings(method="continuous"))
        made.append({"py": found.py / py, "bound": found.lower_bound / py})
    return pd.DataFrame(made)


def strength_study(count, stress_error, seed=0):
    """c and φ from integrated records, with the true σh differing from the given by this relative deviation."""
    rng, made = np.random.default_rng(seed), []
    for _ in range(count):
        c, phi, given = rng.uniform(0.4, 3), rng.uniform(20, 42), rng.uniform(0.2, 1.5)
        residual = phi - rng.uniform(0, 10)
        sines = np.sin(np.radians([phi, residual]))
        psi = math.degrees(math.asin((sines[0] - sines[1]) / (1 - sines.prod())))
        ground, pf = integrated_ground(c, phi, given * max(1 + stress_error * rng.normal(), 0), psi)
        record, _ = random_record(rng, ground, pf, pf * rng.uniform(2.2, 2.8))
        settings = Settings(phi_residual=residual, sigma_h_uncertainty=stress_error)
        fit = interpret_record(record, given, settings).strength
        row = dict.fromkeys(("answered", "good", "c_held", "phi_held"), False)
        if fit is not None and fit.problem is None:
            row["answered"] = True
            row["good"] = abs(fit.cohesion.value / c - 1) <= 0.1 and abs(fit.friction.value - phi) <= 2
            row["c_held"] = fit.cohesion.low <= c <= fit.cohesion.high
            row["phi_held"] = fit.friction.low <= phi <= fit.friction.high
        made.append(row)
    return pd.DataFrame(made)


@cache
def real_site(path):
    """An AGS file, its interpretation, and its records."""
    ags = read_ags(path)
    imported = read_tests(ags, read_site(ags).boreholes)
    return ags, interpret_site(imported.tests, imported.readings), records_by_test(imported.readings)


def real_moduli(folder):
    """The results that have the contractor's G, with ours over theirs."""
    results = pd.concat([real_site(folder / name)[1].results for name in REAL_FILES], ignore_index=True)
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
