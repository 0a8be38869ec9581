"""Results seen hole by hole: summaries, logs on the map, coverage in plan and the data check."""
