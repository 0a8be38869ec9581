"""Groups of parameters, which load with QGIS, each beside the code that reads it, which needs numpy."""
