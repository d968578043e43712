"""The evaluation of material tests. No I/O."""
