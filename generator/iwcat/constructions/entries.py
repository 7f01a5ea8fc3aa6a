"""Matrices as numpy holds them. Here their entries are 0 and ±1, or below 1,000, so nothing can overflow."""

import numpy as np
from numpy.typing import NDArray

Entries = NDArray[np.int64]
