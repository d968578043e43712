"""Decides from a density scan and FE stresses whether a nodular iron casting is fit for service."""
