"""The commands of `sargraph registry`, by subject. `commands/registry.py` puts them together."""
