"""These settings make a process quicker: the command line's, a worker's, or for a moment a caller's."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def collect_garbage_seldom() -> None:
    """Make the garbage collector run rarely, and not at all at exit.

    Python's usual pace searches the libraries' objects again and again, which takes a fifth of a short run.
    """
    gc.set_threshold(200_000, 20, 100)
    atexit.register(gc.freeze)


@contextmanager
def garbage_collection_paused() -> Iterator[None]:
    """Pause the search for cycles during a step that makes many objects and no cycles worth finding.

    This may be used in a caller's process too, since the collector is left as it was found.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
