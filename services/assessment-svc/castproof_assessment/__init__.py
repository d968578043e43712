"""Stress models, components, assessments and inspection maps."""
