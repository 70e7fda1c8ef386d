"""Keeps what the machine adds to each exchange small, for every client alike.

A pseudo-terminal wakes a kernel thread and then the reader, twice for each request. Where their core has gone to
sleep, a virtual machine takes 0.1 ms or more for that, which is neither the wire's time nor the client's.
"""

import multiprocessing
import os
from collections.abc import Iterator
from contextlib import contextmanager


def stay_awake(core: int) -> None:
    os.sched_setaffinity(0, {core})
    os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    while True:
        os.sched_yield()


@contextmanager
def cores_awake() -> Iterator[None]:
    """Runs a loop on each core, which gives way to any other work."""
    loops = [multiprocessing.Process(target=stay_awake, args=(core,), daemon=True) for core in os.sched_getaffinity(0)]
    for loop in loops:
        loop.start()
    try:
        yield
    finally:
        for loop in loops:
            loop.terminate()
