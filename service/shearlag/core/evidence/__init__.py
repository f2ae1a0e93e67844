"""Published tests, set against what the core's own functions predict for them."""

from shearlag.core.evidence.datasets import DATASETS, dataset
from shearlag.core.evidence.scoring import Evidence

__all__ = ["DATASETS", "Evidence", "dataset"]
