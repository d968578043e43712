"""The formulas: curves, mean stress, shrinkage, counting and damage. No I/O."""
