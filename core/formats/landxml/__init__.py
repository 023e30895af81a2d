"""LandXML, in which designers hand over their axes."""
