"""Learning a ranking from treebanks."""

from lexdb.training.learning import Training, train

__all__ = ["Training", "train"]
