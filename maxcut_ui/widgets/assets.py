"""What the server offers beside the pages."""

import plotly

PLOTLY_ADDRESS = f"assets/plotly-{plotly.__version__}.min.js"
