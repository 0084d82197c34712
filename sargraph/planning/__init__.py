"""Planning from the same shapes: mustering teams, the shortest way up, forecasts and filling requests."""
