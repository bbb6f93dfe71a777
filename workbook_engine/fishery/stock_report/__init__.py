"""The stock report (資源評価票) is the two-page form that `status` and `assessment` have as their first sheet."""
