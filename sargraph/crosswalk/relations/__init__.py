"""Two entries come in, and their relation goes out with its evidence. `rows` picks the module."""
