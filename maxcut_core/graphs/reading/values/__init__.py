"""Lists, dictionaries and arrays, whether JSON, Python text or the caller holds them."""
