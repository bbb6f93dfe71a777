"""What format 1 needs and today's layouts no longer have, from scripts/keep_format.py."""
