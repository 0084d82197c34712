"""A muster, plan, forecast or filled request comes in. The formats share `wording`."""
