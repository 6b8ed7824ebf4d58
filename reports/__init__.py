"""Workbooks to documents: `build`, `check`, `verify`, `diff`, `size` and `sweep`."""

from reports.audit.changes import Change
from reports.audit.verify import Finding, diff, verify
from reports.pipeline import Build, build, check
from reports.study import size, sweep

__all__ = ["Build", "Change", "Finding", "build", "check", "diff", "size", "sweep", "verify"]
