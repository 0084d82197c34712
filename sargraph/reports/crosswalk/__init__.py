"""A `Crosswalk` comes in and a document goes out. The formats share `grouping` and `wording`."""
