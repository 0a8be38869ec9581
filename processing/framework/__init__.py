"""What every algorithm shares: its base class, one run, its parameters and outputs, and the QGIS versions."""
