"""What the window does with an error that nothing else caught."""

import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from elp_desktop import look
from elp_desktop.crashes import explain, log_error
from elp_engine.errors import InputError

_QUIET_SECONDS = 20


class SafetyNet(QObject):
    """Keeps the user's work, writes a log and says so. The window stays open."""

    _caught = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.keep_work: Callable[[], bool] | None = None
        """Writes the recovery file, and says whether it could. It is set once the window has started."""
        self._quiet_until: dict[str, float] = {}
        # Queued, since a message cannot be shown from another thread, nor in the middle of painting.
        self._caught.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def spread(self) -> None:
        """Take over from Python the uncaught errors of every thread."""
        sys.excepthook = self._catch
        threading.excepthook = lambda failure: self._caught.emit(failure.exc_value)

    def _catch(self, _kind: type[BaseException], error: BaseException, _trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            QApplication.closeAllWindows()
        elif self.keep_work is None:
            look.tell(None, "ELP could not start", f"{explain(error)}\n\n{log_error(error)}")
        else:
            self._caught.emit(error)

    def _report(self, error: BaseException) -> None:
        if isinstance(error, InputError):
            look.tell(QApplication.activeWindow(), "ELP", str(error))
            return
        # An error in painting comes back with every frame, and must leave the user time to save.
        place = repr((type(error), traceback.extract_tb(error.__traceback__)[-1:]))
        if time.monotonic() < self._quiet_until.get(place, 0):
            return
        self._quiet_until[place] = float("inf")
        if sys.stderr:
            traceback.print_exception(error)
        message = f"{explain(error)} {self._rescue()}\n\n{log_error(error)}"
        look.tell(QApplication.activeWindow(), "Something went wrong", message)
        self._quiet_until[place] = time.monotonic() + _QUIET_SECONDS

    def _rescue(self) -> str:
        with suppress(Exception):  # the fault may lie in the saving itself
            if self.keep_work and self.keep_work():
                return "Your work is kept. If this happens again, save, close ELP and open it again."
        return "Your work is still open, but no spare copy could be made: save it now."
