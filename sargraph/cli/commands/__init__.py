"""Arguments come in, and a report and an exit status go out, with one module for each command.

Each takes its `Settings`, calls its namesake in `sargraph.api`, and writes through `cli.output`.
"""
