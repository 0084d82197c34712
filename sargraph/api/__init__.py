"""The operations that the package, the command line and the server all offer, a module for each command.

Sources and `options` come in. `settings` makes the catalogue and the evaluator from them, and reads the
records. The layers below give the answer, which goes out as a `report`, whose `to_FORMAT` methods call
`sargraph.reports`. `batches` spreads a large input over processes.
"""
