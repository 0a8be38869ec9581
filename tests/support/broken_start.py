"""Starts the plugin as the desktop does, tries each way into it, and prints what the user was told, as JSON.

The argument is a folder of libraries that hide the real ones.
"""

import json
import os
import sys
import tempfile

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow


class Desktop:
    """The little of ``iface`` that the menu needs."""

    def __init__(self):
        self.window, self.bar, self.actions = QMainWindow(), QgsMessageBar(), []
        self.mainWindow, self.messageBar = lambda: self.window, lambda: self.bar
        self.addPluginToVectorMenu = lambda title, action: self.actions.append(action)
        self.addToolBarIcon = lambda action: None

    def told(self):
        texts = [item.text() for item in self.bar.items()]
        self.bar.clearWidgets()
        return texts


class Errors(QgsProcessingFeedback):
    def reportError(self, text, fatalError=False):
        heard.append(text)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        app, heard = QgsApplication([], True), []
        sys.path.insert(0, sys.argv[1])
        sys.excepthook = lambda kind, error, trace: heard.append(f"Traceback: {error!r}")
        import rockstrain

        desktop = Desktop()
        plugin = rockstrain.classFactory(desktop)
        plugin.initGui()
        said = {"start": desktop.told()}
        entries = {action.text(): action.trigger for action in desktop.actions}
        for kind in plugin.provider.algorithms():
            entries[kind.id()] = lambda kind=kind: kind.run({}, context, errors)
        context, errors = QgsProcessingContext(), Errors()
        for name, enter in entries.items():
            heard.clear()
            enter()
            said[name] = heard + desktop.told()
        print(json.dumps(said), flush=True)
    os._exit(0)
