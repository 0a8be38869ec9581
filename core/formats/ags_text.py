"""How RockStrain's own AGS files hold what the standard has no place for."""

from __future__ import annotations

import re

from .ags import AgsFile

#: The user-defined group, a child of PMTG, that holds a test's results and inputs.
OWN_GROUP = "RSTR"
#: A group has one parent, so the Ménard tests of AGS 4.2 have a twin of it.
OWN_GROUPS = {"PMTG": OWN_GROUP, "PMMG": "RSTM"}
#: The fields of a test that an import restores from it, by heading.
RESTORED = {
    "RSTR_ID": "test_id",
    "RSTR_UNIT": "unit",
    "RSTR_PROB": "probe",
    "RSTR_SHG": "sigma_h_mpa",
    "RSTR_DOUB": "doubt",
    "RSTR_DKND": "doubt_kind",
    "RSTR_GRND": "ground",
    "RSTR_WAT": "water_m",
    "RSTR_VS": "probe_volume_cm3",
    "RSTR_RG": "rep_g_mpa",
    "RSTR_RE": "rep_e_mpa",
    "RSTR_RPS": "rep_ps_mpa",
    "RSTR_RPY": "rep_py_mpa",
    "RSTR_RSH": "rep_sigma_h_mpa",
    "RSTR_RPL": "rep_limit_mpa",
    "RSTR_RCU": "rep_cu_mpa",
    "RSTR_RPHI": "rep_phi_deg",
    "RSTR_RPSI": "rep_psi_deg",
    "RSTR_RPHR": "rep_phi_res_deg",
    "RSTR_RGL": "rep_g_loops",
    "RSTR_KFR": "pick_from_mpa",
    "RSTR_KTO": "pick_to_mpa",
    "RSTR_KPY": "pick_py_mpa",
    "RSTR_KEX": "pick_exclude",
    "RSTR_REV": "review",
    "RSTR_COM": "comment",
}
#: The remark in TRAN by which a file says that its text is escaped.
ESCAPE_REMARK = "RockStrain writes a character that AGS does not allow as {UXXXX}, its Unicode number."
#: The remark in HORN by which a file says that a negative inclination is upward.
UPWARD_REMARK = "The hole points upward."
#: All but printable ASCII; what would be misread as an escape; the start of a spreadsheet formula; a quote beside a
#: comma, which parsers that split at "," take for the end of the value; and spaces at the ends, which they trim.
_UNSAFE = re.compile(r'[^ -~]|\{(?=U)|^[=+@]|^-(?![\d.]*$)|"(?=,|$)|(?:(?<=,)|^)"|^ | $')


def own_heading(heading: str, group: str) -> str:
    """A heading of ``OWN_GROUP`` as that group or its twin spells it."""
    return group + heading.removeprefix(OWN_GROUP)


def escape(text: str) -> str:
    """Any text as ASCII that no program takes for anything but text.

    >>> escape("=孔 1"), unescape(escape("=孔 1"))
    ('{U003D}{U5B54} 1', '=孔 1')
    """
    return _UNSAFE.sub(lambda match: f"{{U{ord(match[0]):04X}}}", text)


def unescape(text: str) -> str:
    if "{" not in text:
        return text
    return re.sub(r"\{U(?!D[89A-F]..\})((?:10|[0-9A-F])?[0-9A-F]{4})\}", lambda match: chr(int(match[1], 16)), text)


def is_ours(ags: AgsFile) -> bool:
    return ESCAPE_REMARK in ags.group("TRAN").texts("TRAN_REM")
