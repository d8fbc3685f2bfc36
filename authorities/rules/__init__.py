"""Cited checks that need only a `LineState`. They change nothing. One that asks about ways in is in `protection`."""
