"""A type comes in, and a `record` or a `workbook` to fill in goes out."""
