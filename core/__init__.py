"""Numbers and file formats, free of QGIS and Qt. Units: MPa, metres, radius in mm, strain as a fraction."""
