"""A folder of records is surveyed, and a project file is written for it: by `init`, or from answers on the page."""
