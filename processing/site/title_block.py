"""Who a site's report and sheets are for, and by whom. What the user typed is kept in the project, by site."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProject, QgsSettings

from ...core.errors import RockStrainError
from ...core.report import TITLE_BLOCK
from .package import read_record

#: The user's own name serves every site.
_AUTHOR, _ENTRIES = "rockstrain/author", "rockstrain_title_block"


def known_entries(project: QgsProject | None, site: Path | str) -> dict[str, str]:
    """What the site's files state, unless the user wrote something else. ``site`` is a GeoPackage, or else a key."""
    try:
        record = read_record(site) if isinstance(site, Path) else None
    except RockStrainError:
        record = None
    known = {"AUTHOR": QgsSettings().value(_AUTHOR, ""), **(record.parameters if record else {})}
    if project is not None:
        known |= dict(zip(TITLE_BLOCK, project.readListEntry(_ENTRIES, _key(site))[0]))
    return {name: str(known.get(name, "")) for name in TITLE_BLOCK}


def keep_entries(project: QgsProject, site: Path | str, entries: Mapping[str, str]) -> None:
    QgsSettings().setValue(_AUTHOR, entries["AUTHOR"])
    project.writeEntry(_ENTRIES, _key(site), [entries[name] for name in TITLE_BLOCK])


def _key(site: Path | str) -> str:
    """A project's keys must be names that XML allows."""
    name = str(site.resolve()) if isinstance(site, Path) else site
    return f"site_{name.encode(errors='replace').hex()}"
