"""Expressions, units, tables, the recording sheet and the trail."""
