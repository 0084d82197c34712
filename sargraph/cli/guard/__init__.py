"""Stands around every command, so that none can forget what an output file needs.

Before a command runs, `command` takes its parameter `output` and all its other arguments. `protection`
refuses an output that would replace someone's data. `suffixes` refuses a name that promises a format which
the command cannot write, and sets `output_format` from the name where no `--format` was given.
"""

from sargraph.cli.guard.command import guard, running, writes

__all__ = ["guard", "running", "writes"]
