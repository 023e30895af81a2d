"""The XML input of GNU Gama's gama-local. Lengths are in m, angles in gon or degrees, and their
deviations in mm and in cc or arc seconds."""
