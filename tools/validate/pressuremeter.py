"""The interpretation against contractors' answers and against generated records. Exits with 1 on a missed target.

Give a folder to have every real curve drawn there with its picks, and the fits of those that yield as real_fits.png.
"""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
import curve_studies as studies
import numpy as np
import pandas as pd
from real_data import DATA

from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.curve import draw_curve
from rockstrain.core.pressuremeter.batch import interpret_row

RECORDS = 600
#: The checks that missed their targets.
missed = []


def report(name, flags, least=0.0, most=1.0):
    """Print how many of the flags are true, and note it if their share is outside the target."""
    good = least - 1e-9 <= flags.mean() <= most + 1e-9
    target = f" (target {100 * least:.0f}-{100 * most:.0f} %)" if (least, most) != (0, 1) else ""
    print(f"{name}: {flags.sum()} of {len(flags)}, {100 * flags.mean():.1f} %{target}{'' if good else ' MISSED'}")
    missed.extend([name] * (not good))


def real(folder):
    for name in studies.REAL_FILES:
        print(name, studies.real_site(folder / name)[1].results["status"].value_counts().to_dict())
    for status, tests in studies.real_moduli(folder).dropna(subset=["ratio"]).groupby("status"):
        name = f"{status}, median ratio {tests['ratio'].median():.2f}: G within 20 % of the contractor's"
        report(name, (tests["ratio"] - 1).abs() <= 0.2, 0.85 if status == "yielded" else 0.6)
    ratios, extra = studies.real_loops(folder)
    report(f"Loops found, with {extra} extra", ratios.notna(), 0.97)
    report("Loop G within 10 %", (ratios - 1).abs() <= 0.1, 0.9)
    agreed = studies.real_agreement(folder)
    report("Limit pressure within 10 %", agreed["p_limit"], 1)
    report("cu within 20 %", agreed["cu"], 6 / 7)
    report("Hughes's φ within 5°", agreed["phi"], 5 / 6)
    report("σh within a factor of 1.5", agreed["sigma_h"], 2 / 3)
    misfits = pd.Series([found.fit.misfit if found.fit else np.inf for _, found in yielding(folder)])
    report(f"Followed within 3 %, with a median of {100 * misfits.median():.1f} %", misfits <= 0.03, 1)
    results = studies.real_results(folder)
    rock = results[results["hole_id"].isin(studies.ROCK)]
    report("Rock tests with c and φ", rock["c_mpa"].notna(), 7 / 8)
    for test in rock.itertuples():
        cells = [test.test_id, f"{test.g_mpa:.0f} / {test.rep_g_mpa:.0f}"]
        cells.append(f"{test.sigma_h_mpa:.2f} / {test.rep_sigma_h_mpa:.2f}")
        cells += [f"{test.py_mpa:.2f} ({test.py_lo_mpa:.2f}–{test.py_hi_mpa:.2f})", f"{test.py_line_mpa:.2f}"]
        cells.append(f"{test.c_mpa:.1f} ({test.c_lo_mpa:.1f}–{test.c_hi_mpa:.1f})")
        cells += [f"{test.phi_deg:.0f} ({test.phi_lo_deg:.0f}–{test.phi_hi_deg:.0f})", str(test.stress_basis)]
        print("|", " | ".join(cells), "|")


def interpretations(folder, status=None):
    for name in studies.REAL_FILES:
        _, site, records = studies.real_site(folder / name)
        for test in site.results.to_dict("records"):
            if status in (None, test["status"]):
                yield test["test_id"], interpret_row(test, records[test["test_id"]])
    for name, depth in studies.LOGGER_FILES.items():
        if (folder.parent / name).exists():
            yield Path(name).stem, studies.logger_test(folder.parent / name, depth)


def yielding(folder):
    return list(interpretations(folder, "yielded"))


def pictures(folder, target):
    target.mkdir(parents=True, exist_ok=True)
    for name, found in interpretations(folder):
        figure = new_figure()
        draw_curve(figure.add_subplot(), found, f"{name}: {found.status}")
        figure.savefig(target / f"{name}.png")
    # Only the AGS files have a licence that lets their curves into the manual.
    fits = [(name, found) for name, found in yielding(folder) if "@" in name]
    figure = new_figure(13, 2.9 * -(-len(fits) // 5))
    for number, (name, found) in enumerate(fits, 1):
        title = f"{name}: {100 * found.fit.misfit:.1f} %" if found.fit else name
        axes = figure.add_subplot(-(-len(fits) // 5), 5, number)
        draw_curve(axes, found, title, legend=False)
        axes.locator_params(axis="x", nbins=3)
    figure.savefig(target / "real_fits.png")


def generated():
    for ground, chosen in (("takeuchi", "takeuchi"), ("continuous", "continuous"), ("takeuchi", "auto")):
        made = studies.yield_study(RECORDS, ground, chosen=chosen)
        report(f"{chosen} on {ground} ground: Py and G within 3 %", made["good"], 0.95)
        report("  the interval holds Py", made["held"], 0.85)
    elastic = studies.elastic_study(RECORDS)
    report("Elastic records given a yield pressure", elastic["status"] == "yielded", 0, 0)
    report(f"  bound at 70 % of the top or more (median {elastic['bound'].median():.2f})", elastic["bound"] >= 0.7, 0.9)
    early = studies.early_stop_study(RECORDS)
    report("Stopped 5-50 % beyond yield: low ends over 10 % above Py", early["low"] > 1.1, 0, 0.03)
    report(f"  bounds above Py at all (the worst {early['bound'].max():.2f})", early["bound"].dropna() > 1)
    report("  values within 10 %", (early["py"].dropna() - 1).abs() <= 0.1)
    report("σh and φr known: c within 10 % and φ within 2°", studies.strength_study(RECORDS, 0)["good"], 0.9)
    intervals("σh wrong by 20 %, φr known", studies.strength_study(RECORDS, 0.2))
    intervals("σh unknown, φr known", studies.strength_study(RECORDS, 0.2, tell_stress=False))
    untold = studies.default_study(RECORDS)
    intervals("Nothing told, large strain", untold)
    report("  Py within 5 %", (untold["py"] - 1).abs() <= 0.05, 0.9)
    unusual = studies.strength_study(RECORDS, 0.2, tell_stress=False, tell_residual=False)
    intervals("Nothing told, φr from 10 to 42°, which the prior does not expect", unusual, (0, 1))


def intervals(name, made, target=(0.85, 0.95)):
    report(f"{name}: answered", made["answered"], 0.95)
    answered = made[made["answered"]]
    report("  the interval holds c", answered["c_held"], *target)
    report("  the interval holds φ", answered["phi_held"], *target)
    report("  the curve's interval holds σh", answered["stress_held"])


if __name__ == "__main__":
    if not (DATA / "ags").exists():
        print("The real data are not here; set ROCKSTRAIN_DATA to their folder.")
    elif sys.argv[1:]:
        pictures(DATA / "ags", Path(sys.argv[1]))
    else:
        real(DATA / "ags")
    if not sys.argv[1:]:
        generated()
    sys.exit(bool(missed))
