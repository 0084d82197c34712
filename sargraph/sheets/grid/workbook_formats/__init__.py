"""A module for each format of workbook, each with `read_sheets(content)`, and the `program` that runs them.

The program starts once for every batch of files, so nothing here imports the rest of sargraph.
"""
