"""A type comes in, and a `record` or a `workbook` to fill in goes out. `record_rows` fills some in."""
