"""Strip foundations of 5-9 storey housing."""
