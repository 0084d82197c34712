"""Measures sargraph beside stock tools. Run `python -m benchmarks`; docs/performance.md gives the methods."""
