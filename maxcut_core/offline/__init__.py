"""Apps for the browser, each as one script or one file that needs no network."""
