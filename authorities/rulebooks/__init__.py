"""One package for each book. Each takes the rest of Readback from `authorities.authoring` alone."""
