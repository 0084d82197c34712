"""A query's results come in as a `report`, and go out as `text`, or as Python `values`."""
