"""The papers that go with a change of the technical map (annex 4 of decree 393/2020 Sb.).

They are handed to a Czech office, so their words are Czech in every language of QGIS.
"""
