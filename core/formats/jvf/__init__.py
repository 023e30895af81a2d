"""JVF DTM, the XML in which the Digital Technical Map is issued and changed."""
