STOCK = {"total_decay": 0.2, "fishing_decay": 0.14, "growth": 5, "first_length": 12, "years_protected": 1.5}
ERRORS = {"cv": 0.08, "se_k": 0.015, "se_g": 0.35, "rho_km": -0.4, "rho_kg": 0.3, "rho_mg": -0.2}

SAMPLES = {
    "errors and SD": {**STOCK, **ERRORS, "sd": 1.4},
    "own errors": {**STOCK, "se_k": 0.02, "se_m": 0.01, "se_g": 0.4, "years": 3},
}
TYPED = {"size-limit": "errors and SD"}
