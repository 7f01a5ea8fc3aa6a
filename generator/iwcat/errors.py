"""The errors that are meant for users. The command line prints them without a traceback."""


class IwcatError(Exception):
    """Work that could not be done, such as a build on a full disk. Exit status 1."""


class BadInput(IwcatError, ValueError):
    """An argument or a file that is wrong, ambiguous or past a stated limit. Exit status 2."""


class VerificationError(IwcatError):
    """A claim that is false. The message names the file, the class and the claim. Exit status 1."""
