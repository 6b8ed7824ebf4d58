"""Ice loads on hydraulic structures."""
