"""Ménard tests, after ISO 22476-4: the calibrations, EM, the creep pressure and pLM."""
