"""What the Trajectory and Vectors pages show: one method's runs, or two side by side."""
