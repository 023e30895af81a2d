"""In a process of its own: an algorithm's time and memory, or the plugin's start."""

from __future__ import annotations

import sys
import time
from pathlib import Path

import host

host.start_qgis()

import processing  # noqa: E402

if len(sys.argv) > 1:
    host.start_plugin()
    started = time.perf_counter()
    processing.run(sys.argv[1], dict(argument.split("=", 1) for argument in sys.argv[2:]))
    seconds = time.perf_counter() - started
    # Not ru_maxrss, which a child inherits from the large process that started it.
    peak = Path("/proc/self/status").read_text().split("VmHWM:")[1]
    print(seconds, int(peak.split()[0]) / 1024)
else:
    import processing.ProcessingPlugin  # as every desktop does at its start; it brings numpy

    from small_desktop import SmallDesktop

    desktop = SmallDesktop()
    started = time.perf_counter()
    plugin = sys.modules["krovak_toolbox"].classFactory(desktop)
    plugin.initGui()
    print(time.perf_counter() - started)
    plugin.unload()
