"""The main job, and its GeoPackage."""
