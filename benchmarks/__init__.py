"""Measurements of speed. Run one with `python -m benchmarks.NAME` in the project's environment."""
