"""`size-limit`: its options as yellow cells, and back."""

from workbook_engine.frame.plain import Plain

PLAIN = Plain(
    settings=("years",),
    needed=("total_decay", "fishing_decay", "growth", "first_length", "years_protected"),
    numbers=("cv", "se_k", "se_m", "se_g", "rho_km", "rho_kg", "rho_mg", "sd"),
)
