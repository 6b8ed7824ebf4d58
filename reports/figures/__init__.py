"""Drawing the figures of a trail with Matplotlib."""
