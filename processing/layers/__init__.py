"""Layers to frames and back: grids, terrain, drafts, GeoPackages and writes in place."""
