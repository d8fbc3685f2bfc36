"""Who is safe, what proves it, and the rules that keep it so. It reads a `LineState`, and changes nothing."""
