"""Least-squares adjustment of a network, after GNU Gama's model. Metres and radians."""
