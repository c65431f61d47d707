import threading
from collections import deque
from collections.abc import Callable

from ._errors import FlotillaError
from ._records import Json
from ._threads import spawn

Report = Callable[[str | None, Json | None], None]
"""Takes a note or a piece of the answer to the sender."""

MOST_NOTES_WAITING = 16


class Reporter:
    """Sends a task's notes and streamed text in order, without making its handler wait."""

    def __init__(self, report: Report, artifact_id: str) -> None:
        self._report = report
        self._artifact_id = artifact_id
        self._idle = threading.Condition()
        self._sending = False
        # A note is stale once there are newer ones, so a handler that outruns the network loses the oldest.
        self._notes: deque[str] = deque(maxlen=MOST_NOTES_WAITING)
        self._pieces: list[str] = []
        self._pieces_sent = 0
        self._stream_broke = False

    def note(self, text: str) -> None:
        with self._idle:
            self._notes.append(text)
            self._wake()

    def stream(self, text: str) -> None:
        with self._idle:
            self._pieces.append(text)
            self._wake()

    def finish(self) -> list[Json]:
        """Waits until all is sent. Gives what was streamed, whole, so that a piece lost on its way is not lost."""
        with self._idle:
            self._idle.wait_for(lambda: not self._sending)
            return [{"artifactId": self._artifact_id, "text": "".join(self._pieces)}] if self._pieces else []

    def _wake(self) -> None:
        if not self._sending:
            spawn("report", self._send_all)
            self._sending = True

    def _send_all(self) -> None:
        while True:
            with self._idle:
                note = self._notes.popleft() if self._notes else None
                # Pieces that piled up behind a slow request go as one. The first replaces what an earlier try left.
                piece, append = "".join(self._pieces[self._pieces_sent :]), self._pieces_sent > 0
                self._pieces_sent = len(self._pieces)
                if note is None and not piece:
                    self._sending = False
                    self._idle.notify_all()
                    return
            if note:
                self._try(note, None)
            if piece and not self._stream_broke:
                artifact = {"artifactId": self._artifact_id, "text": piece, "append": append}
                self._stream_broke = not self._try(None, artifact)

    def _try(self, note: str | None, artifact: Json | None) -> bool:
        try:
            self._report(note, artifact)
        except (FlotillaError, OSError):
            return False
        return True
