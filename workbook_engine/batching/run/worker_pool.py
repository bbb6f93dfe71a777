"""Jobs run on the caller's executor, on processes of our own, or in this process."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import islice

from workbook_engine.batching import words as say
from workbook_engine.batching.run.worker import Failure, Job, make
from workbook_engine.batching.state import Made
from workbook_engine.process import THREAD_LIMITS, collect_garbage_seldom

Answer = tuple[Made, bytes] | Failure


_MOST_PROCESSES = 61  # on Windows
_WORTH_PROCESSES = 6  # fewer jobs are done before a process has started
_MOST_IN_FLIGHT = 256


class Workers:
    """Workers run the jobs of one batch. Processes of our own start only when there is enough to do."""

    def __init__(self, executor: Executor | None, processes: int) -> None:
        self._callers_executor = executor
        self._processes = min(processes, _MOST_PROCESSES)
        self._own_pool: Executor | None = None

    def close(self) -> None:
        if self._own_pool:
            self._own_pool.shutdown(cancel_futures=True)
        self._own_pool = None

    def run(self, jobs: Mapping[str, Job]) -> Iterator[tuple[str, Answer]]:
        """Yield each job's answer as it comes. Whatever goes wrong with one job is that job's failure alone."""
        if self._callers_executor:
            yield from _spread(self._callers_executor, jobs)
        elif self._processes > 1 and (self._own_pool or len(jobs) >= _WORTH_PROCESSES):
            yield from self._on_own_processes(jobs)
        else:
            for name, job in jobs.items():
                yield name, _guarded(job)

    def _on_own_processes(self, jobs: Mapping[str, Job]) -> Iterator[tuple[str, Answer]]:
        """Run the jobs on our pool. A process that dies takes the pool with it, so lost jobs get one more try."""
        lost = {}
        with _one_thread_each():
            for name, answer in _spread(self._pool(), jobs):
                if answer is _WORKER_DIED:
                    lost[name] = jobs[name]
                else:
                    yield name, answer
            if lost:
                self.close()
                yield from _spread(self._pool(), lost)

    def _pool(self) -> Executor:
        if not self._own_pool:
            self._own_pool = ProcessPoolExecutor(self._processes, multiprocessing.get_context("spawn"), _follow_parent)
        return self._own_pool


_WORKER_DIED = Failure(say.WORKER_DIED, lasting=False)


def _fault(error: BaseException) -> Failure:
    """Turn an unexpected exception into a failure that the next run tries again."""
    if isinstance(error, BrokenProcessPool):
        return _WORKER_DIED
    return Failure(say.FAULT.format(f"{type(error).__name__}: {error}"), lasting=False)


def _guarded(job: Job) -> Answer:
    """Do a job in this process, as a pool would: an exception fails that job alone."""
    try:
        return make(job)
    except Exception as error:
        return _fault(error)


def _spread(executor: Executor, jobs: Mapping[str, Job]) -> Iterator[tuple[str, Answer]]:
    """Yield the answers as they finish, with a bounded number of jobs handed out at once."""
    waiting = iter(jobs.items())
    running: dict[Future[Answer], str] = {}
    try:
        while True:
            for name, job in islice(waiting, _MOST_IN_FLIGHT - len(running)):
                running[_submitted(executor, job)] = name
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                error = future.exception()
                yield running.pop(future), _fault(error) if error else future.result()
    finally:
        for future in running:
            future.cancel()


def _submitted(executor: Executor, job: Job) -> Future[Answer]:
    """Hand a job out. If the pool is already broken, the future says so."""
    try:
        return executor.submit(make, job)
    except BrokenProcessPool as error:
        future: Future[Answer] = Future()
        future.set_exception(error)
        return future


@contextmanager
def _one_thread_each() -> Iterator[None]:
    """Hold processes that start meanwhile to one thread, since there is a process on every core already."""
    unset = [name for name in THREAD_LIMITS if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        yield
    finally:
        for name in unset:
            os.environ.pop(name, None)


def _follow_parent() -> None:
    """Set up a worker process to ignore Ctrl+C, which the parent handles, and to exit when the parent does."""

    def wait_for_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait_for_parent, daemon=True).start()
