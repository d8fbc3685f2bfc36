"""The words that every layer shares: items, claims, inputs, and what a book declares. It touches no database."""
