"""Checks the triaxial reduction, the envelopes and the comparison with the field, on generated and on real tests."""

import os
import tempfile
from pathlib import Path

import numpy as np

from rockstrain.core.example import curves
from rockstrain.core.example.triaxial import TriaxialRock, programme, write_tests
from rockstrain.core.formats.gathering import Reading, folder_sources, gather
from rockstrain.core.pressuremeter.batch import interpret_site, records_by_test
from rockstrain.core.pressuremeter.models import yield_pressure
from rockstrain.core.rockmass.envelopes import fit_envelopes
from rockstrain.core.rockmass.lab_field import LabStrength, compare_tests
from rockstrain.core.rockmass.rock_strength import row_law
from rockstrain.core.rockmass.triaxial_curves import Assumed
from rockstrain.core.rockmass.triaxial_tables import read_specimens, specimen_frames
from rockstrain.core.tables.site import BOREHOLES, READINGS, TESTS

DATA = Path(os.environ.get("ROCKSTRAIN_DATA") or Path(__file__).resolve().parents[3] / "shared" / "data")
ROCKS, FIELD_TESTS = 20, 20


def link(path, assumed):
    reading = Reading(need_depth=False, need_hole=False)
    found = gather(folder_sources(path), BOREHOLES.frame(), lambda record: read_specimens(record, assumed), reading)
    rejected = len(found.rejected) + sum(len(specimens.rejected) for _, specimens in found.tests)
    return specimen_frames(found.tests)[0], rejected


def errors_of(rock, seed, noise):
    specimens = programme(rock, [("B", 10)])
    with tempfile.TemporaryDirectory() as folder:
        write_tests(Path(folder), rock, specimens, seed, noise)
        tests = link(folder, Assumed())[0].sort_values("depth_m")
    table = fit_envelopes(tests).table
    laws = [rock.law(None if np.isnan(angle) else angle) for angle in table["joint_deg"]]
    confined = tests[tests["sigma3_mpa"] > 0]
    return {
        "E, %": 100 * (tests["e_mpa"] / rock.e_mpa - 1),
        "ν": tests["poisson"] - rock.poisson,
        "peak, %": 100 * (tests["q_peak_mpa"] / [rock.law(s.joint_deg).strength(s.sigma3_mpa) for s in specimens] - 1),
        "residual, %": 100 * (confined["q_res_mpa"] / confined["sigma3_mpa"].map(rock.residual.strength) - 1),
        "peak β": table["beta_peak"] - [law.beta for law in laws],
        "residual β": table["beta_res"][:1] - rock.beta_res,
        "pre-history stress, %": 100 * (table["prehistory_mpa"][:1] / rock.prehistory_mpa - 1),
    }


def generated(noise):
    rng, found = np.random.default_rng(0), []
    for seed in range(ROCKS):
        c = rng.uniform(0.3, 10)
        rock = TriaxialRock.like(c, rng.uniform(20, 42), c * rng.uniform(300, 1500), rng.uniform(0.1, 0.4))
        found.append(errors_of(rock, seed, noise))
    print(f"{ROCKS} generated rocks of 17 files each, noise {noise:.1%}: median and worst error")
    for name in found[0]:
        errors = np.abs(np.concatenate([rock[name] for rock in found]))
        missing = f"{np.isnan(errors).sum()} of {len(errors)} not given"
        print(f"  {name:22} {np.nanmedian(errors):7.4f} {np.nanmax(errors):7.4f}  {missing}")


def against_the_field():
    print(f"Verdicts on {FIELD_TESTS} generated pressuremeter tests each, by true field over laboratory strength")
    rng = np.random.default_rng(0)
    for share, frictional in ((share, frictional) for share in (1.0, 0.6) for frictional in (False, True)):
        verdicts = []
        for _ in range(FIELD_TESTS):
            c, phi = rng.uniform(1, 5), rng.uniform(20, 38)
            sigma_h = c * rng.uniform(0.1, 0.3)
            py = sigma_h + share * (yield_pressure(c, phi, sigma_h) - sigma_h)
            field_c = (py - (1 + np.sin(np.radians(phi))) * sigma_h) / np.cos(np.radians(phi))
            if frictional:
                ground = curves.frictional_ground(field_c, phi, sigma_h)
            else:
                ground = curves.constant_strength_ground(py, sigma_h)
            record = curves.generate_record(150 * c, ground, curves.Procedure(2.4 * py, 0.2 * py), rng)
            points = zip(record.pressure, record.radius)
            readings = READINGS.frame({"test_id": "T", "pressure_mpa": p, "radius_mm": r} for p, r in points)
            results = interpret_site(TESTS.frame([{"test_id": "T", "sigma_h_mpa": sigma_h}]), readings).results
            [found] = compare_tests(results, records_by_test(readings), {"": LabStrength(c, phi)})
            verdicts.append(found.row["verdict"])
        counts = {verdict: verdicts.count(verdict) for verdict in sorted(set(verdicts))}
        print(f"  {share:.1f}, {'frictional' if frictional else 'constant strength':17} {counts}")


def real():
    if not (DATA / "triaxial").is_dir():
        print("The real tests are not here; set ROCKSTRAIN_DATA to their folder.")
        return
    test = link(DATA / "triaxial" / "Triaxial-1500psi-raw.dat", Assumed())[0].iloc[0]
    names = ("sigma3_mpa", "q_peak_mpa", "q_res_mpa", "e_mpa", "g_mpa", "k_mpa", "poisson")
    print("Espinoza's curve:", ", ".join(f"{name} {test[name]:.4g}" for name in names), f"({test.message})")
    tests, rejected = link(DATA / "triaxial" / "peak_strength.txt", Assumed(stress_unit="MPa"))
    row = fit_envelopes(tests).table.iloc[0]
    names = ("a_peak", "beta_peak", "beta_lo_peak", "beta_hi_peak", "r2_peak", "b_star_peak", "c_mpa", "phi_deg")
    print(f"Zigong sandstone: {len(tests)} used, {rejected} set aside;", ", ".join(f"{n} {row[n]:.4g}" for n in names))
    miss = tests["sigma3_mpa"].map(row_law(row, "peak").strength) / tests["q_peak_mpa"] - 1
    print(f"  q predicted from σ3 alone: r.m.s. error {np.sqrt(np.mean(miss**2)):.1%}, worst {miss.abs().max():.1%}")


if __name__ == "__main__":
    generated(0.002)
    generated(0.01)
    against_the_field()
    real()
