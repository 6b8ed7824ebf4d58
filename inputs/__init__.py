"""Spreadsheets to cases, and blank workbooks."""
