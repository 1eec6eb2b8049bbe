"""Turns the files of an input folder into the rows of the input layer."""
