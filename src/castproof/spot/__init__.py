"""One point, by the density method and by the two older methods. No I/O."""
