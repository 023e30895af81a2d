"""The methods that take typed lines of point numbers and measures."""
