"""Forms, the steps by which they take effect and end, and succession. Each step works within one act."""
