"""What a reader collects vertices, edges and weights in. Each reading has its own."""
