"""Users' own rounding methods: running them, telling their versions apart, and finding them."""
