"""Controls, figures and text that know nothing of Max-Cut."""
