"""What the pages share: shell, sidebar, caching and the stage for figures."""
