"""How the types of one standard stand to those of another."""
