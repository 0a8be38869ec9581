"""The dock's state: the site, what is selected, and the engineer's changes. The widgets only show and steer it."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import pandas as pd
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.errors import RockStrainError
from ..core.formats.ids import id_text
from ..core.i18n import tr
from ..core.review import Review, natural, same_value
from ..core.status import verdict
from ..processing.site.recorded import recorded_settings
from .jobs import Job
from .loading import SiteData, Snapshot, read_site
from .pick_store import store_picks
from .sites import TABLES, ShownSite, find_sites

TEST, HOLE, STATION = "test", "hole", "station"
#: Layers come and change in bursts, and typing has pauses; so many milliseconds of quiet mark the end of either.
_QUIET_MS, _TYPING_MS = 200, 700
_LAYER_SIGNALS = ("dataChanged", "layerModified", "editingStarted", "editingStopped", "dataSourceChanged", "crsChanged")


@dataclass(frozen=True)
class _Edit:
    key: str
    before: Mapping[str, Any]
    after: Mapping[str, Any]


class Desk(QObject):
    #: The sites, or the data of the current one, are new.
    loaded = pyqtSignal()
    #: Something else is selected.
    moved = pyqtSignal()
    #: The test with this key has changed.
    edited = pyqtSignal(str)
    #: The selection is to be brought to the front.
    opened = pyqtSignal()
    #: Something that the user must be told.
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.sites: list[ShownSite] = []
        self.site: ShownSite | None = None
        self.data = SiteData.empty()
        #: Rises with every change to the data, so that a plot knows when it is out of date.
        self.version = 0
        self.order: list[str] = []
        self.doubtful_first = True
        self.test: str | None = None
        self.hole: str | None = None
        #: A row of the stations.
        self.station: int | None = None
        #: Which of the three was selected last.
        self.focus = TEST
        self._chosen: dict[tuple[str, str], str] = {}
        self._undone: list[_Edit] = []
        self._done: list[_Edit] = []
        self._typed: tuple[str, str | None] | None = None
        self._job: Job | None = None
        self._watched: list[Any] = []
        self._store: QgsVectorLayer | None = None
        self._awake = self._writing = self._outdated = False
        self._rescan, self._typing = self._timer(_QUIET_MS, self._scan), self._timer(_TYPING_MS, self.flush)
        project.layersAdded.connect(self._layers_changed)
        project.layersRemoved.connect(self._layers_changed)
        project.layersWillBeRemoved.connect(self.flush)

    def _timer(self, wait: int, action: Any) -> QTimer:
        timer = QTimer(self, singleShot=True, interval=wait)
        timer.timeout.connect(action)
        return timer

    @property
    def review(self) -> Review:
        return self.data.review

    @property
    def busy(self) -> bool:
        return self._job is not None or self._rescan.isActive()

    @property
    def typing(self) -> bool:
        """Whether a comment waits to be stored."""
        return self._typed is not None

    def wake(self, awake: bool) -> None:
        """A hidden dock reads nothing."""
        self.flush()
        self._awake = awake
        if awake:
            self._scan()

    def close(self) -> None:
        self.wake(False)
        self._rescan.stop()
        self._watch(None)
        if self._job is not None:
            self._job.abandon(wait=True)
        self.project.layersAdded.disconnect(self._layers_changed)
        self.project.layersRemoved.disconnect(self._layers_changed)
        self.project.layersWillBeRemoved.disconnect(self.flush)

    def choose_site(self, key: str) -> None:
        self._scan(key)

    def choose_layer(self, table: str, layer_id: str) -> None:
        if self.site is not None:
            self._chosen[self.site.key, table] = layer_id
            self._scan()

    def reload(self) -> None:
        """Read the layers again, soon."""
        if not self._writing:
            self._outdated = True
            self._layers_changed()

    def _layers_changed(self, *_: Any) -> None:
        if self._awake:
            self._rescan.start()

    def _scan(self, wanted: str | None = None) -> None:
        self.flush()
        self._rescan.stop()
        known, old = {site.key for site in self.sites}, self.site
        self.sites = find_sites(self.project, self._chosen)
        # A site that has just been screened is the one that the user means.
        fresh = next((site.key for site in self.sites if site.package and site.key not in known), None)
        wanted = wanted or fresh or (old.key if old else None)
        self.site = next((site for site in self.sites if site.key == wanted), next(iter(self.sites), None))
        if (old and old.key) != (self.site and self.site.key):
            self._done, self._undone, self.order = [], [], []
            self.data, self.test, self.hole, self.station, self.focus = SiteData.empty(), None, None, None, TEST
            self.version += 1
        if self.site != old or self._outdated:
            self._load()
        self.loaded.emit()

    def _load(self) -> None:
        if self._job is not None:
            self._job.abandon()
        self._job, self._outdated = None, False
        self._watch(self.site)
        if self.site is None:
            return
        try:
            layers = {table: self.site.layer(self.project, table) for table in TABLES}
            settings = recorded_settings(layers) if self.site.package else {}
        except RockStrainError as error:
            self.failed.emit(str(error))
            return
        snapshots = {table: Snapshot(layer) for table, layer in layers.items() if layer is not None}
        work = partial(read_site, snapshots, settings=settings)
        self._job = Job(tr("Reading {site}").format(site=self.site.name), work, self._arrive)

    def _arrive(self, data: SiteData | None, problem: str) -> None:
        self._job = None
        if data is None:
            self.failed.emit(problem or tr("Reading the site was cancelled. Close and open this panel to read it."))
            self._outdated = True
        else:
            self.data, self.version = data, self.version + 1
            if set(self.order) != set(data.review.rows):
                self.order = data.review.order(self.doubtful_first)
            if self.station is not None and self.station >= len(data.frame("stations")):
                self.station = None
            if self.test not in data.review.rows:
                self.test = next(iter(self.order), None)
                cored = min(data.frame("core_values")["hole_id"].dropna().unique(), key=natural, default=None)
                self.hole = (self.hole or cored) if self.test is None else data.review.rows[self.test]["hole_id"]
        self.loaded.emit()

    def _watch(self, site: ShownSite | None) -> None:
        for signal in self._watched:
            # The layer may be gone.
            with suppress(RuntimeError, TypeError):
                QObject.disconnect(signal)
        self._store = None
        layers = [self.project.mapLayer(name) for name in (site.layers.values() if site else ())]
        self._watched = [getattr(layer, name).connect(self.reload) for layer in layers for name in _LAYER_SIGNALS]

    def tests_layer(self) -> QgsVectorLayer | None:
        """The layer that holds the picks."""
        table = self.data.tests_table
        if self.site is None or table in self.site.layers:
            return self.project.mapLayer(self.site.layers[table]) if self.site else None
        if self._store is None:
            with suppress(RockStrainError):
                self._store = self.site.layer(self.project, table)
        return self._store

    def sort(self, doubtful_first: bool) -> None:
        self.doubtful_first, self.order = doubtful_first, self.review.order(doubtful_first)
        self.loaded.emit()

    def select(self, kind: str, which: Any, bring: bool = False) -> None:
        """Select a test by its key, a hole by its name, or a station by its row; ``bring`` also shows its tab."""
        if kind == TEST and which not in self.review.rows:
            return
        self.flush()
        self.focus = kind
        if kind == TEST:
            self.test, self.hole = which, self.review.rows[which]["hole_id"]
        elif kind == HOLE:
            self.hole = which
            own = self.review.in_hole(which)
            self.test = self.test if self.test in own or not own else own[0]
        else:
            self.station = which
        self.moved.emit()
        if bring:
            self.opened.emit()

    def step(self, count: int) -> None:
        if self.test is not None:
            self.select(TEST, self.order[min(max(self.order.index(self.test) + count, 0), len(self.order) - 1)])

    def judge(self, code: str) -> None:
        """Accept or reject the test and go to the next that waits. The same verdict again takes it back."""
        if self.test is None:
            return
        again, at = verdict(self.review.test(self.test)) == code, self.order.index(self.test)
        if self.edit({"review": None if again else code}) and not again:
            waiting = (key for key in self.order[at:] + self.order[:at] if verdict(self.review.test(key)) is None)
            self.select(TEST, next(waiting, self.test))

    def type_comment(self, text: str) -> None:
        """The comment is stored at the next pause, or before anything else happens."""
        if self.test is not None:
            self._typed = self.test, id_text(text)
            self._typing.start()

    def flush(self, *_: Any) -> None:
        typed, self._typed = self._typed, None
        if typed is not None:
            self._edit(typed[0], {"comment": typed[1]})

    def edit(self, values: Mapping[str, Any]) -> bool:
        """Change the selected test's picks, as one step of undo. Says whether they are stored."""
        self.flush()
        return self.test is not None and self._edit(self.test, values)

    def _edit(self, key: str, values: Mapping[str, Any]) -> bool:
        if key not in self.review.rows:
            return False
        test = self.review.test(key)
        after = {name: value for name, value in values.items() if not same_value(test[name], value)}
        before = {name: None if pd.isna(test[name]) else test[name] for name in after}
        if not after:
            return True
        if not self._apply(key, after):
            return False
        last = self._done[-1] if self._done else None
        if last is not None and last.key == key and set(last.after) == set(after) == {"comment"}:
            before = dict(self._done.pop().before)
        self._done.append(_Edit(key, before, after))
        self._undone.clear()
        self.edited.emit(key)
        return True

    def can_undo(self, redo: bool = False) -> bool:
        return bool(self._undone if redo else self._done)

    def undo(self, redo: bool = False) -> None:
        self.flush()
        source, target = (self._undone, self._done) if redo else (self._done, self._undone)
        while source and source[-1].key not in self.review.rows:
            source.pop()
        if source and self._apply(source[-1].key, source[-1].after if redo else source[-1].before):
            target.append(source.pop())
            self.edited.emit(target[-1].key)
            self.select(TEST, target[-1].key)

    def _apply(self, key: str, values: Mapping[str, Any]) -> bool:
        layer, self._writing = self.tests_layer(), True
        try:
            if layer is None:
                raise RockStrainError(tr("The layer of tests is gone, so nothing can be stored. Add it again."))
            store_picks(layer, self.review.test(key), values)
        except RockStrainError as error:
            self.failed.emit(str(error))
            return False
        finally:
            self._writing = False
        self.review.change(key, values)
        self.version += 1
        if self._job is not None:
            # What is being read is older than this change.
            self._load()
        return True
