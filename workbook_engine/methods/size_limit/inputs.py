"""Every option of `size-limit` is a plain setting or number, so this module only lists them."""

from workbook_engine.frame.plain import Plain

PLAIN = Plain(
    settings=("years",),
    needed=("total_decay", "fishing_decay", "growth", "first_length", "years_protected"),
    numbers=("cv", "se_k", "se_m", "se_g", "rho_km", "rho_kg", "rho_mg", "sd"),
)
