"""The fields of every table, declared once. Light enough to import when QGIS starts."""
