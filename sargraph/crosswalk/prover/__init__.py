"""Two types come in, and a proof goes out or none does: `premises` first, then `proofs`, with `negation`."""
