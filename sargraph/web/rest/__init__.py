"""A request under /api comes in, and the JSON that the same command prints goes out.

Each router takes `submission` and `parameters`, calls `sargraph.api`, and answers by `downloads`.
"""
