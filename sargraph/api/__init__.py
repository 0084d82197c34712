"""The operations that the package, the command line and the server all offer, a module for each command.

Each takes sources and `settings`, reads the records, asks the layers below, and returns a report object
whose `to_FORMAT` methods call `reports`. `batches` spreads a large input over processes.
"""
