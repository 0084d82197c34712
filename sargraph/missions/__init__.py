"""Types a mission by its resources, and checks its command staff against that type."""
