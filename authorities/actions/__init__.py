"""All that a person or timer can do, each in its own transaction. Only these open one, and the doors call them."""
