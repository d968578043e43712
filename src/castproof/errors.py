"""The three ways in which an assessment ends without a verdict."""


class CastproofError(Exception):
    """An error whose message is written for the user."""


class InputError(CastproofError):
    """Bad input. The message names the cause and the mend: exit 2, or a 4xx problem."""


class ExecutionError(CastproofError):
    """The input may be fine, but the work could not be finished: exit 1, or a failed assessment."""


class CancelledError(CastproofError):
    """The work was stopped on request."""
