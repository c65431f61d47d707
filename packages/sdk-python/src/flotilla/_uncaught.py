import sys
from types import TracebackType

from ._errors import ApiError, ConfigError, UnreachableError


def explain_uncaught_setup_errors() -> None:
    """A wrong setting is no fault of the code, so it ends a program with one line instead of a traceback.

    A program that has a hook of its own keeps it, and `python -X dev` shows the traceback.
    """
    if sys.excepthook is sys.__excepthook__ and not sys.flags.dev_mode:
        sys.excepthook = _explain


def _explain(kind: type[BaseException], error: BaseException, traceback: TracebackType | None) -> None:
    is_refusal = isinstance(error, ApiError) and error.code in ("unauthenticated", "not_flotilla", "gateway_error")
    if is_refusal or isinstance(error, ConfigError | UnreachableError):
        print(f"flotilla: {error}", file=sys.stderr)
    else:
        sys.__excepthook__(kind, error, traceback)
