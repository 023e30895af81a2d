"""Points for the site, in the formats that total stations and rovers load."""
