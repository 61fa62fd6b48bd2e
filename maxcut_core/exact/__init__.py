"""Ways to prove a cut optimal."""
