"""An `Assessment` comes in. The formats share `wording`; `streams` writes a batch team by team."""
