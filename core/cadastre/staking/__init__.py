"""Setting out a boundary (vytyčení hranice pozemku, §§ 87 to 91 of decree 357/2013 Sb.)."""
