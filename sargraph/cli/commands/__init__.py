"""Arguments come in, and a report and an exit status go out, with one module for each command.

Each gets its `Settings` from `cli.options.with_settings`, and calls its namesake in `sargraph.api`. Most then
return the report to `cli.reporting.writes_report`. The rest write through `cli.output`.
"""
