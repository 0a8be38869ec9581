"""The one family of exceptions, worded for the engineer."""


class RockStrainError(Exception):
    """Anything RockStrain refuses to do. The text says where, why, and what to do about it."""


class InputError(RockStrainError, ValueError):
    """A file, table or value that cannot be used as it is."""


class Cancelled(Exception):
    """The user stopped the work. Not a RockStrainError, so that skipping a bad test never swallows it."""
