"""Where pages' computations run."""
