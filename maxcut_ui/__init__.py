"""The dashboard, apart from each page's script in pages/."""
