"""The live railroad, in layers. docs/architecture.md draws them, and `lint-imports` checks them."""

from authorities.moves import keep_old_paths

keep_old_paths()
