"""This module lets `python -m workbook_engine` run the command line."""

from workbook_engine.cli import main

if __name__ == "__main__":
    main()
