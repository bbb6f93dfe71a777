"""What every workbook has, with no fish in it."""
