"""The von Bertalanffy curve."""
