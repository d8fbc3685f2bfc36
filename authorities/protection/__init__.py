"""Who is safe, and what proves it. It reads a `LineState`, and changes nothing."""
