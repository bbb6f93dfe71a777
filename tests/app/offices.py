"""A small synthetic office is quick to run."""


def small_office(folder, era="平成"):
    """Write ten years of one species in two markets, of which 西浜 lacks 2012, and return the folder."""
    rows = ["年,月,市場,魚種,水揚量(kg)"]
    for year in range(20, 30):
        for month in range(1, 13):
            kg = 100 + 7 * ((year * 5 + month) % 6)
            rows.append(f"{era}{year},{month},東港,イサキ,{kg}")
            if year != 24:
                rows.append(f"{era}{year},{month},西浜,イサキ,{kg - 40}")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "水揚.csv").write_text("\n".join(rows), encoding="cp932")
    return folder
