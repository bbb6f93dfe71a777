"""These settings are for a process that is ours alone: the command line's, or a worker's."""

import atexit
import gc

THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def collect_garbage_seldom() -> None:
    """Make the garbage collector run rarely, and not at all at exit.

    Python's usual pace searches the libraries' objects again and again, which takes a fifth of a short run.
    """
    gc.set_threshold(200_000, 20, 100)
    atexit.register(gc.freeze)
