"""Measures lcdmuxd beside its peers, in one run. Arguments name the parts to run.

docs/performance.md describes the methods.
"""

import sys

from tests.bench import (
    buses,
    dearest,
    footprint,
    lcdproc,
    panels,
    python,
    sizes,
    spectrum,
    speed,
    start_up,
)
from tests.bench.web import web_viewers
from tests.harness.daemon import Lab

PARTS = [
    speed.throughput,
    speed.widget_values,
    speed.round_trip,
    speed.latency,
    speed.flood,
    dearest.dearest_messages,
    dearest.dearest_widgets,
    dearest.dearest_redrawing,
    dearest.dearest_events,
    start_up.lcdctl_start,
    footprint.wake_ups,
    footprint.memory,
    footprint.icon_memory,
    buses.lcd_bytes,
    buses.oled_bytes,
    panels.further_chips,
    panels.framebuffer_ticks,
    buses.character_bytes,
    buses.module_bytes,
    buses.serial_module,
    spectrum.spectrum,
    python.luma_frames,
    speed.clients,
    speed.layers,
    lcdproc.lcdproc_growth,
    sizes.large_canvas,
    web_viewers,
]

names = [part.__name__ for part in PARTS]
if unknown := set(sys.argv[1:]) - set(names):
    sys.exit(f"There is no part {unknown.pop()}; there are {', '.join(names)}.")
for part in PARTS:
    if part.__name__ in (sys.argv[1:] or names):
        with Lab() as lab:
            part(lab)
