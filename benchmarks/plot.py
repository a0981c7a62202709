"""The plot of cost against size."""

from collections.abc import Sequence
from pathlib import Path
from typing import Final

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from benchmarks.probes import Figures
from benchmarks.scale import LINES

_PANELS: Final = (
    ("CPU time, µs", ("generate", "build_each", "retrieve", "fetch")),
    ("Opening, ms", ("preload", "open")),
    ("Peak memory, MB", ("build_memory", "memory", "preload_memory")),
)
_LABELS: Final = {line.key: line.work for line in LINES} | {
    "build_memory": "Build",
    "memory": "Generate",
    "preload_memory": "Open, preloading",
}


def draw(found: Sequence[Figures], path: Path) -> None:
    """Write the plot, in the format that the name of the file asks for."""
    sizes = [each["entries"] for each in found]
    figure = Figure(figsize=(10, 4), layout="constrained")
    for axes, (title, keys) in zip(figure.subplots(1, len(_PANELS)), _PANELS, strict=True):
        for key, marker in zip(keys, "os^D", strict=False):
            axes.loglog(sizes, [each[key] for each in found], marker=marker, label=_LABELS[key])
        axes.set(title=title, xlabel="Entries")
        axes.set_xticks(sizes, [f"{float(f'{size:.1g}'):,.0f}" for size in sizes])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.yaxis.set_minor_locator(NullLocator())
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
        axes.margins(0.1)
        axes.grid(alpha=0.3)
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "lexdb"}):
        figure.savefig(path, metadata={"Date": None})
