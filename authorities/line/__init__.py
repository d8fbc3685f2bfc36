"""A line at one instant, and the act that changes it. It reads and saves rows, and judges nothing."""
