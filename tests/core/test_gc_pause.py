"""The cycle collector is off only while some pause lasts."""

import gc
from concurrent.futures import ThreadPoolExecutor

import pytest

from krovak_toolbox.core.gc_pause import gc_paused, gc_pauses_ended


def paused_loop():
    """Return a generator that stands in the middle of its pause."""

    def loop():
        with gc_paused():
            yield from range(2)

    started = loop()
    next(started)
    return started


def test_an_error_ends_the_pause_of_a_function_at_every_call():
    @gc_paused()
    def fail():
        raise ValueError(gc.isenabled())

    for _ in range(2):
        with pytest.raises(ValueError, match="False"):
            fail()
        assert gc.isenabled()


def test_the_last_of_overlapping_pauses_turns_it_on():
    first, second = paused_loop(), paused_loop()
    first.close()
    assert not gc.isenabled()
    del second
    assert gc.isenabled()


def test_a_collector_that_was_off_stays_off():
    gc.disable()
    try:
        paused_loop().close()
        assert not gc.isenabled()
    finally:
        gc.enable()


def test_an_abandoned_generator_loses_its_pause_and_ends_no_other():
    with gc_pauses_ended():
        abandoned = paused_loop()
    assert gc.isenabled()
    with gc_paused():
        abandoned.close()
        assert not gc.isenabled()


def test_an_outer_pause_and_another_threads_go_on():
    with gc_paused():
        with gc_pauses_ended():
            pass
        assert not gc.isenabled()
    with gc_pauses_ended(), ThreadPoolExecutor(1) as worker:
        theirs = worker.submit(paused_loop).result()
    assert not gc.isenabled()
    theirs.close()
    assert gc.isenabled()
