"""The interpretation against contractors' answers and against generated records.

Give a folder to have every real curve drawn there with its picks, and the c-φ fits as real_fits.png.
"""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
import curve_studies as studies
from real_data import DATA

from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.curve import draw_curve, draw_strength_fit
from rockstrain.core.pressuremeter.batch import interpret_row
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.settings import Settings

RECORDS = 1000
#: The holes whose tests in rock bend over.
ROCK = ("DPM19R", "BHS1-1-01", "BHS1-1-04", "BHT1-1-10")
#: A residual friction angle in degrees for a second c-φ fit, which also takes the contractor's σh.
RESIDUAL = 30


def share(flags):
    return f"{flags.sum()} of {len(flags)} ({100 * flags.mean():.1f} %)"


def real(folder):
    for name in studies.REAL_FILES:
        print(name, studies.real_site(folder / name)[1].results["status"].value_counts().to_dict())
    for status, tests in studies.real_moduli(folder).dropna(subset=["ratio"]).groupby("status"):
        close = (tests["ratio"] - 1).abs() <= 0.2
        print(
            f"{status}: G within 20 % of the contractor's: {share(close)}, median ratio {tests['ratio'].median():.2f}"
        )
    ratios, extra = studies.real_loops(folder)
    print(f"Loops found: {share(ratios.notna())}; extra {extra}; G within 10 %: {share((ratios - 1).abs() <= 0.1)}")
    for test, found in interpretations(folder):
        if test["hole_id"] in ROCK:
            point = found.yield_point
            informed = interpret_record(found.record, test["rep_sigma_h_mpa"], Settings(phi_residual=RESIDUAL))
            cells = [test["test_id"], f"{found.shear_modulus:.0f} / {test['rep_g_mpa']:.0f}"]
            cells += [f"{point.value:.2f} ({point.low:.2f}–{point.high:.2f})", f"{test['py_line_mpa']:.2f}"]
            print("|", " | ".join([*cells, verdict(found.strength), verdict(informed.strength)]), "|")


def verdict(fit):
    if fit is None or fit.problem is not None:
        return "no answer: " + {"cphi_bound": "on a bound", "cphi_unresolved": "unresolved"}.get(
            fit and fit.problem, "short"
        )
    c, phi = fit.cohesion, fit.friction
    return f"c {c.value:.1f} ({c.low:.1f}–{c.high:.1f}), φ {phi.value:.0f} ({phi.low:.0f}–{phi.high:.0f})"


def interpretations(folder):
    for name in studies.REAL_FILES:
        _, site, records = studies.real_site(folder / name)
        for test in site.results.to_dict("records"):
            yield test, interpret_row(test, records[test["test_id"]])


def pictures(folder, target):
    target.mkdir(parents=True, exist_ok=True)
    fits = new_figure(13, 7)
    panels = iter(fits.subplots(2, 4).flat)
    for test, found in interpretations(folder):
        figure = new_figure()
        draw_curve(figure.add_subplot(), found, f"{test['test_id']}: {test['status']}")
        figure.savefig(target / f"{test['test_id']}.png")
        if test["hole_id"] in ROCK:
            draw_strength_fit(next(panels), found, test["test_id"])
    fits.savefig(target / "real_fits.png")


def generated():
    for method in ("takeuchi", "continuous"):
        made = studies.yield_study(RECORDS, method)
        print(f"{method}: Py and G within 3 %: {share(made['good'])}; interval holds Py: {share(made['held'])}")
    print("Elastic records given a yield pressure:", share(studies.elastic_study(RECORDS)["status"] == "yielded"))
    early = studies.early_stop_study(RECORDS)
    values, bounds = early["py"].dropna(), early["bound"].dropna()
    print(f"Stopped 5-50 % beyond yield: values within 5 %: {share((values - 1).abs() <= 0.05)}")
    print(f"  bounds over 10 % above the true Py: {share(bounds > 1.1)}; the worst by {100 * bounds.max() - 100:.0f} %")
    print("c within 10 % and φ within 2°:", share(studies.strength_study(RECORDS, 0)["good"]))
    wrong = studies.strength_study(RECORDS, 0.2)
    answered = wrong[wrong["answered"]]
    print(f"σh wrong by 20 %: answered {share(wrong['answered'])}")
    print(f"  intervals hold c: {share(answered['c_held'])}; φ: {share(answered['phi_held'])}")


if __name__ == "__main__":
    if not (DATA / "ags").exists():
        print("The real data are not here; set ROCKSTRAIN_DATA to their folder.")
    elif sys.argv[1:]:
        pictures(DATA / "ags", Path(sys.argv[1]))
    else:
        real(DATA / "ags")
    if not sys.argv[1:]:
        generated()
