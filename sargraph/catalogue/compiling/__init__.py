"""Turtle comes in, and a `Catalogue` goes out. This runs only when the cache has none.

`triples` indexes the files. `compiler` builds the terms and types, with `criteria` and `shape_reader` for
the shapes, and derives `measures`, `demand` and `credentials`. `profile_limits` and `profile_mistakes` refuse
a profile that would weaken a standard, and `unmeetable` a criterion that no record could meet.
"""
