"""What a workbook says about how it is to be calculated."""

from workbook_engine.xlsx.package import Package


class Settings:
    def __init__(self, package: Package) -> None:
        index = package._workbook
        given = {
            name: value
            for tag in ("calcPr", "workbookPr")
            for at in index[tag]
            for name, value in at.attributes.items()
        }
        self.iterates = given.get("iterate") in ("1", "true")
        self.rounds_as_shown = given.get("fullPrecision") in ("0", "false")
        self.counts_from_1904 = given.get("date1904") in ("1", "true")
        sheets = {str(number): sheet.attributes["name"] for number, sheet in enumerate(index["sheet"])}
        self._names: dict[str | None, dict[str, str]] = {}
        for name in index["definedName"]:
            own = self._names.setdefault(sheets.get(name.attributes.get("localSheetId", "")), {})
            own[name.attributes.get("name", "").casefold()] = "".join(name.text)

    def names_on(self, sheet: str) -> dict[str, str]:
        """A sheet's own name hides the workbook's."""
        return self._names.get(None, {}) | self._names.get(sheet, {})
