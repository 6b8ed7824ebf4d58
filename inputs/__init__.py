"""Spreadsheets to cases, and blank workbooks."""

from inputs.book import Book, Case, Link, read_book

__all__ = ["Book", "Case", "Link", "read_book"]
