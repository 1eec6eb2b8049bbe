"""Fills an input folder from the SEC's and SET's public sites. Only this package and its command use the network."""
