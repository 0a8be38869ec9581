"""A small delivery written by hand: three logged holes, with or without tests on their cores."""

HOLES = {"BH1": (450_000, 250_000, 100.0), "BH2": (450_100, 250_000, 110.0), "BH3": (450_200, 250_000, 120.0)}


def group(name, headings, units, rows):
    lines = [["GROUP", name], ["HEADING", *headings.split()], ["UNIT", *units], *(["DATA", *row] for row in rows)]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\n" for line in lines) + "\n"


def write_ags(path, cores=True, holes=HOLES):
    text = group("PROJ", "PROJ_ID PROJ_NAME PROJ_CLNT", [""] * 3, [("7", "Hill bypass", "County Roads")])
    located = [(name, *place, 60) for name, place in holes.items()]
    text += group("LOCA", "LOCA_ID LOCA_NATE LOCA_NATN LOCA_GL LOCA_FDEP", ["", *"mmmm"], located)
    logs = [(name, 0, 60, "Weak grey MUDSTONE") for name in holes]
    text += group("GEOL", "LOCA_ID GEOL_TOP GEOL_BASE GEOL_DESC", ["", "m", "m", ""], logs)
    if cores:
        depths = [(name, depth) for name in holes for depth in (20, 30, 40)]
        strengths = [(name, depth, depth, 12 + depth / 10) for name, depth in depths]
        text += group("RUCS", "LOCA_ID SAMP_TOP SPEC_DPTH RUCS_UCS", ["", "m", "m", "MPa"], strengths)
        runs = [(name, depth - 5, depth + 5, 95, 70) for name, depth in depths]
        text += group("CORE", "LOCA_ID CORE_TOP CORE_BASE CORE_PREC CORE_RQD", ["", "m", "m", "%", "%"], runs)
    path.write_text(text)
    return path


def write_curve(path, headings="Pressure (kPa),Radius (mm)", start=37.0, above=""):
    """Thirty readings that reach 3000 and move 3."""
    path.write_text(f"{above}{headings}\n" + "".join(f"{100 * n},{start + n * n / 300:.4f}\n" for n in range(1, 31)))
    return path
