"""Speed under load: `python -m benchmarks.load`. See docs/speed.md."""
