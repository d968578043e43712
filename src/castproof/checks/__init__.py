"""Design checks of sound parts: FKM fatigue strength, notch strain, shafts and bearings. No I/O."""
