"""Slip circles. These modules need NumPy, so they are imported only when the method runs."""
