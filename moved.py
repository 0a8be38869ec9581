"""Where released modules, functions and classes have gone. Scripts still import them from their old places."""

from __future__ import annotations

import importlib
import sys
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

#: ``module`` to its new module, or ``module:name`` to its new module, with ``:name`` if that has changed too.
MOVED = {
    "core.boreholes.checks:Site": "core.boreholes.checks:SiteToCheck",
    "core.boreholes.values:code_is": "core.status",
    "core.boreholes.values:is_disturbed": "core.status",
    "core.boreholes.values:is_usable": "core.status",
    "core.pressuremeter.regression:Z90": "core.defaults",
    "core.pressuremeter.trend:has_flag": "core.status",
    "core.report.parts:Site": "core.report.parts:SiteToReport",
    "core.review:verdict": "core.status",
    "core.tunnel.drill_sites:Site": "core.tunnel.drill_sites:DrillSite",
    "core.tunnel.kriging:Z90": "core.defaults",
    "core.tunnel.opinions:has_strength": "core.tunnel.strength_draws",
    "core.tunnel.strain:mass_strength": "core.tunnel.convergence",
    "processing.base": "processing.framework.base",
    "processing.bulk": "processing.layers.bulk",
    "processing.chain": "processing.framework.chain",
    "processing.compat": "processing.framework.compat",
    "processing.destinations": "processing.layers.destinations",
    "processing.example": "processing.site.example",
    "processing.fe_parameters": "processing.inputs.fe_parameters",
    "processing.file_limits": "processing.layers.file_limits",
    "processing.geopackage": "processing.layers.geopackage",
    "processing.hole_parameters": "processing.inputs.hole_parameters",
    "processing.import_parameters": "processing.inputs.import_parameters",
    "processing.import_parameters:curve_parameters": "processing.inputs.curve_parameters",
    "processing.importing": "processing.inputs.importing",
    "processing.importing:Site": "processing.inputs.importing:ImportedSite",
    "processing.importing:link_site": "processing.inputs.curve_reading",
    "processing.in_place": "processing.layers.in_place",
    "processing.joint_reading": "processing.inputs.joint_reading",
    "processing.language": "processing.framework.language",
    "processing.link_parameters": "processing.inputs.link_parameters",
    "processing.linking": "processing.inputs.linking",
    "processing.linking:LOGGED_LINES": "core.site",
    "processing.linking:ags_holes": "processing.inputs.ags_reading",
    "processing.linking:log_notes": "core.site",
    "processing.linking:log_rejected": "core.site",
    "processing.metres": "processing.layers.metres",
    "processing.outputs": "processing.framework.outputs",
    "processing.parameters": "processing.framework.parameters",
    "processing.reading": "processing.layers.reading",
    "processing.route_parameters": "processing.inputs.route_parameters",
    "processing.route_reading": "processing.inputs.route_reading",
    "processing.run": "processing.framework.run",
    "processing.sakurai": "processing.inputs.sakurai",
    "processing.site_file": "processing.site.package",
    "processing.site_import": "processing.site.measurements",
    "processing.site_job": "processing.site.job",
    "processing.site_layers": "processing.site.project",
    "processing.site_reading": "processing.inputs.hole_reading",
    "processing.site_reading:Grid": "processing.layers.grids",
    "processing.site_steps": "processing.site.steps",
    "processing.staging": "processing.layers.staging",
    "processing.summary_fields": "processing.layers.summary_fields",
    "processing.terrain": "processing.layers.terrain",
    "processing.writing": "processing.layers.writing",
    "ui.sites:Site": "ui.sites:ShownSite",
}
_PREFIX = __name__.rpartition(".")[0] + "."
_OLD_MODULES = {key.partition(":")[0] for key in MOVED}


def _look_up(old: str, name: str) -> Any:
    module, _, renamed = MOVED.get(f"{old}:{name}", MOVED.get(old, "")).partition(":")
    if not module or (name.startswith("__") and name != "__all__"):
        raise AttributeError(f"module '{_PREFIX}{old}' has no attribute '{name}'")
    home = importlib.import_module(_PREFIX + module)
    if name == "__all__":
        gone = [key.partition(":")[2] for key in MOVED if key.startswith(f"{old}:")]
        return [own for own in (*vars(home), *gone) if not own.startswith("_")]
    return getattr(home, renamed or name)


class _Loader(SourceFileLoader):
    """Loads what is left at an old place, if anything, and sends other names on to their homes."""

    def exec_module(self, module: ModuleType) -> None:
        if self.path:
            super().exec_module(module)
        vars(module)["__getattr__"] = partial(_look_up, self.name[len(_PREFIX) :])


class _Finder:
    def find_spec(self, name: str, path: Any, target: Any = None) -> ModuleSpec | None:
        if not name.startswith(_PREFIX) or name[len(_PREFIX) :] not in _OLD_MODULES:
            return None
        spec = PathFinder.find_spec(name, path) or ModuleSpec(name, None)
        spec.loader = _Loader(name, spec.origin or "")
        return spec


def serve_old_places() -> None:
    """Put this table in place of the one that an earlier load of the plugin left."""
    sys.meta_path[:] = [_Finder(), *(finder for finder in sys.meta_path if type(finder).__module__ != __name__)]
