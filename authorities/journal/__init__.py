"""The sealed record, and the clock that dates it. It writes and checks entries, and knows no rule."""

from authorities.journal.writing import SEALED_COLUMNS, lock, next_entry, seal_after, write

__all__ = ["SEALED_COLUMNS", "lock", "next_entry", "seal_after", "write"]
