"""A query comes in by the SPARQL 1.1 `protocol`, and its results go out.

A `pool` hands it to a `worker` process, made by `starting`, so that it can be stopped. `watching` stops it
at the limits on time and `memory`.
"""
